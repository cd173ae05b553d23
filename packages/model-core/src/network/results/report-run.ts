import type { RunLog } from "../../run-log";
import type { RunResult } from "../../run-result";
import type { KeptFaults } from "../faults/kept-faults";
import type { SolvedRun } from "../solved-run";
import { warnOfAnnuities } from "./decision-costs";
import { warnOfSlack } from "./slack-warnings";
import { summarise } from "./summarise";
import { resultTables } from "./tables/result-tables";
import { View } from "./view";

/** The result of a run, with its summary and tables if anything was solved. */
export function reportRun(run: SolvedRun | null, kept: KeptFaults, log: RunLog): RunResult {
  if (run === null) return log.result();
  const view = new View(run, kept.annuitiesFollowWindow);
  warnOfAnnuities(view, log.diagnostics);
  warnOfSlack(view, log.diagnostics);
  return log.result(summarise(view), () => resultTables(view));
}
