import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import type { RunOptions } from "../run-options";
import type { NetworkModel } from "./input/network-model";
import { realizedCount, type Stretch } from "./planning/window";
import { prepare } from "./prepare";

/** The steps that a window optimises in one period, or in one forecast branch of it. */
export interface PlannedPeriod {
  readonly period: string;
  /** Null for what really happens. */
  readonly branch: string | null;
  readonly probability: number;
  readonly firstStep: string;
  readonly lastStep: string;
  readonly steps: number;
  /** How many of the leading steps are kept and reported. */
  readonly realizedSteps: number;
  /** `look-ahead`: capacity may change here, but the decisions are not kept. */
  readonly investment: "none" | "look-ahead" | "realized";
}

/** One optimisation problem: a single solve, or one roll. */
export interface PlannedWindow {
  readonly name: string;
  readonly solve: string;
  /** The name of the window that it is nested in. */
  readonly parent: string | null;
  readonly periods: readonly PlannedPeriod[];
}

export interface NetworkPlan {
  /** In the order in which they are solved. */
  readonly windows: readonly PlannedWindow[];
  /** The warnings and notices that a run would begin with. */
  readonly diagnostics: readonly Diagnostic[];
}

function plannedPeriod(stretch: Stretch): PlannedPeriod {
  const { period, role, forecast, probability, start, end } = stretch;
  const invests = period.invests && role === "main";
  return {
    period: period.name,
    branch: role === "main" ? null : (forecast?.branch ?? null),
    probability,
    firstStep: period.timeset.stepName(start),
    lastStep: period.timeset.stepName(end - 1),
    steps: end - start,
    realizedSteps: realizedCount(stretch),
    investment: invests ? (period.realizesInvestment ? "realized" : "look-ahead") : "none",
  };
}

/**
 * Checks a model in full and lists the windows that running it would solve, without building any.
 *
 * @throws InputError with every fault found.
 * @example
 * for (const { name, periods } of planNetwork(model).windows) console.log(name, periods[0].firstStep);
 */
export function planNetwork(
  model: NetworkModel,
  { corrected = false }: Pick<RunOptions, "corrected"> = {},
): NetworkPlan {
  const faults = new DiagnosticList();
  const windows = prepare(model, corrected, faults).windows.map(({ name, solve, parent, stretches }) => ({
    name,
    solve: solve.name,
    parent: parent?.name ?? null,
    periods: stretches.map(plannedPeriod),
  }));
  return { windows, diagnostics: faults.toArray() };
}
