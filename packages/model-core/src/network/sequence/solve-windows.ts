import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import type { RunLog } from "../../run-log";
import type { RunOptions } from "../../run-options";
import { buildWindow } from "../equations/build-window";
import { NO_LIMIT } from "../equations/capacity";
import { placeOf } from "../planning/planning";
import type { Solve, Window } from "../planning/window";
import type { Prepared } from "../prepare";
import type { SolvedRun, WindowPeriod } from "../solved-run";
import type { Quantity } from "../time/quantity";
import type { GapListener } from "../time/sampler";
import { Handover } from "./handover";
import { Recorder } from "./recorder";
import { SolverChoice } from "./solver-choice";
import { type StorageTargets, storageTargets } from "./storage-targets";
import { readWindowPeriods } from "./window-periods";

/** Warns once for each stochastic value that has gaps. */
function gapWarner(faults: DiagnosticList): GapListener {
  const warned = new Set<Quantity>();
  return (quantity, { forecast }, step) => {
    if (warned.has(quantity)) return;
    warned.add(quantity);
    const lack = forecast
      ? `The forecast ${quote(forecast.branch)} from ${quote(forecast.analysisTime)} has no value at step ${quote(step)}`
      : "The value is given by branch, but a solve without stochastic_branches reads it";
    faults.warning("forecast-gap", `${lack}. ${quantity.fallback} is used wherever a value is missing.`, {
      place: quantity.place,
    });
  };
}

function warnOfCeilings(periods: readonly WindowPeriod[], faults: DiagnosticList): void {
  for (const { period, capacities } of periods) {
    for (const [{ invest_method, place }, { built }] of capacities) {
      if (!invest_method.endsWith("no_limit") || built < NO_LIMIT) continue;
      faults.warning(
        "investment-at-ceiling",
        `${built} is built in ${quote(period.name)}; no_limit ends at about a million.`,
        {
          place: { ...place, column: "invest_method" },
          hint: "Look for a cost that is missing, or set a higher limit with invest_total.",
        },
      );
    }
  }
}

function reportFailure({ name }: Window, done: number, total: number, faults: DiagnosticList): void {
  if (total === 1) return;
  const kept =
    done > 0 ? ` The results cover the ${done === 1 ? "window" : `${done} windows`} before it.` : "";
  faults.warning("window-failed", `Window ${done + 1} of ${total}, ${quote(name)}, has no solution.${kept}`);
}

/** Builds and solves each window in turn, until one fails. Null if none was solved. */
export async function solveWindows(
  prepared: Prepared,
  log: RunLog,
  options: RunOptions,
): Promise<SolvedRun | null> {
  const { system, windows, kept, isFlexTool } = prepared;
  const faults = log.diagnostics;
  const handover = new Handover(windows[0].solve.periods[0]);
  const recorder = new Recorder(system, windows);
  const targetsFrom = new Map<Solve | undefined, StorageTargets | null>();
  const onGap = gapWarner(faults);
  const solvers = new SolverChoice(options, isFlexTool, ({ settings }) =>
    faults.notice("built-in-solver-used", `The built-in solver is used in place of ${settings.solver}.`, {
      place: placeOf("solve", settings, "solver"),
    }),
  );

  async function solveWindow(window: Window, hasChildren: boolean): Promise<boolean> {
    const targets = targetsFrom.get(window.parent?.solve) ?? null;
    const built = log.build(() => buildWindow({ system, kept, window, handover, targets, onGap }));
    const solution = await log.solve(
      window.name,
      built.build.problem,
      await solvers.settingsFor(window.solve),
    );
    if (!solution?.values) return false;
    const optimum = { values: solution.values, duals: solution.duals };
    const periods = readWindowPeriods(built, optimum);
    warnOfCeilings(periods, faults);
    recorder.add(built.build, optimum, Number(solution.objective), periods);
    solvers.remember(built.build, solution);
    handover.keepInvestments(periods);
    // The innermost level says what really happens.
    if (hasChildren) targetsFrom.set(window.solve, storageTargets(built, optimum));
    else handover.keepOperation(built, optimum);
    return true;
  }

  try {
    const total = windows.length;
    for (const [done, window] of windows.entries()) {
      options.onProgress?.({ name: window.name, done, total });
      if (!(await solveWindow(window, windows[done + 1]?.parent === window))) {
        if (!options.buildOnly) reportFailure(window, done, total, faults);
        break;
      }
      if (done + 1 === total) options.onProgress?.({ name: window.name, done: total, total });
    }
  } finally {
    solvers.close();
  }
  return recorder.finish();
}
