import type { RunLog } from "../../run-log";
import type { RunResult } from "../../run-result";
import type { SolvedRun } from "../solved-run";
import { warnOfSlack } from "./slack-warnings";
import { summarise } from "./summarise";
import { resultTables } from "./tables/result-tables";
import { View } from "./view";

/** The result of a run, with its summary and tables if anything was solved. */
export function reportRun(run: SolvedRun | null, log: RunLog): RunResult {
  if (run === null) return log.result();
  const view = new View(run);
  warnOfSlack(view, log.diagnostics);
  return log.result(summarise(view), () => resultTables(view));
}
