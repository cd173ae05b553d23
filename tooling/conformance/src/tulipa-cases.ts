import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus";

export interface TulipaCase {
  readonly folder: string;
  readonly objective: number | null;
  readonly tolerance: number | null;
  readonly variables?: number;
  readonly rollingHorizon?: {
    readonly step: number;
    readonly window: number;
    readonly relativeTolerance: number;
    readonly objectives: readonly number[];
  };
}

export function tulipaCases(): TulipaCase[] {
  return readCorpusJson("tulipa", "expected.json");
}

/** An empty folder that is removed after the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-tulipa-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of a case that can be edited; the corpus itself may be read-only. */
export function copyOfCase(name: string): string {
  const [source, folder] = [corpusPath("tulipa", name), scratchFolder()];
  for (const file of readdirSync(source).filter((own) => own.endsWith(".csv"))) {
    writeFileSync(join(folder, file), readFileSync(join(source, file)));
  }
  return folder;
}

/** A copy of the European case, with the two profile files that the published folder lacks. */
export function europeanCase(): string {
  const folder = copyOfCase("v0.8/EU");
  writeFileSync(
    join(folder, "profiles-rep-periods-availability.csv"),
    readFileSync(corpusPath("tulipa", "v0.8/EU/recovered/availability-NL-BE.csv")),
  );
  writeFileSync(
    join(folder, "profiles-rep-periods-inflows.csv"),
    ",,,p.u.\nprofile_name,rep_period,timestep,value\n",
  );
  return folder;
}
