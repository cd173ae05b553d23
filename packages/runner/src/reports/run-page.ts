import { basename, extname, resolve } from "node:path";
import { type ReportedRun, renderRunReport } from "@gridloom/report";
import type { RunRecord } from "../run-record";

/** `plants/north.sqlite` gives `north`. */
export function nameOfInput(path: string): string {
  const name = basename(resolve(path));
  return /^\.[a-z]+\d?$/i.test(extname(name)) ? basename(name, extname(name)) : name;
}

export function runPage(run: RunRecord & ReportedRun, title = nameOfInput(run.input)): string {
  const facts = [
    ...(run.scenario === null ? [] : [`Scenario ${run.scenario}`]),
    ...Object.entries(run.set).map(
      ([path, value]) => `${path} = ${typeof value === "object" && value !== null ? "…" : value}`,
    ),
    ...(run.corrected ? ["corrected equations"] : []),
  ];
  return renderRunReport(run, { title, subtitle: facts.join(" · ") });
}
