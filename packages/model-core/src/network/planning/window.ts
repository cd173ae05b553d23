import type { WithDefaults } from "../input/defaults";
import type { Forecast } from "../time/quantity";
import type { Timeset } from "../time/timeset";

/** A period as one solve sees it. */
export interface Period {
  readonly name: string;
  readonly timeset: Timeset;
  /** The years that it stands for; 1 without `years_represented`. */
  readonly years: number;
  /** The year in which it begins, on the axis that the whole run shares. Lifetimes use this. */
  readonly year: number;
  /** The years before it in its own solve; 0 without `years_represented`. Annuities use this. */
  readonly yearInSolve: number;
  /** Turns a yearly operating cost into the discounted cost of the whole period. */
  readonly operationsFactor: number;
  /** The same for an annuity. */
  readonly investmentFactor: number;
  readonly isRealized: boolean;
  readonly invests: boolean;
  readonly realizesInvestment: boolean;
  readonly fixesStorage: boolean;
}

export interface Solve {
  readonly name: string;
  readonly settings: WithDefaults<"solve">;
  readonly periods: readonly Period[];
  /** The year in which each period of this and earlier solves begins. */
  readonly yearAxis: ReadonlyMap<string, number>;
  readonly children: readonly Solve[];
}

/** Consecutive steps of one period's timeset, from `start` up to but not including `end`. */
export interface Stretch {
  readonly period: Period;
  readonly start: number;
  readonly end: number;
  /** How many of its leading steps the window commits. */
  readonly committed: number;
  /**
   * `main`: what really happens. `copy`: a forecast of the same steps as the main stretch.
   * `fork`: a forecast that goes on from the end of the main stretch.
   */
  readonly role: "main" | "copy" | "fork";
  readonly probability: number;
  /** The series that stochastic entities read here. */
  readonly forecast: Forecast | null;
  /** The series that other entities read, and that fill the gaps of `forecast`, best first. */
  readonly realizedForecasts: readonly Forecast[];
}

/** One optimisation problem: a single solve, or one roll. */
export interface Window {
  readonly name: string;
  readonly solve: Solve;
  readonly parent: Window | null;
  readonly stretches: readonly Stretch[];
  /** It starts afresh, and not from the state that a roll before it left. */
  readonly isLead: boolean;
  /** It ends its solve, or the part of it under one parent window. */
  readonly isTail: boolean;
  /** It is lead, but begins where the realised time of an earlier solve ended. */
  readonly continuesEarlierSolve: boolean;
}

export function periodsOf({ stretches }: Window): Period[] {
  return stretches.filter(({ role }) => role === "main").map(({ period }) => period);
}

/** The period's name, with the branch added for a forecast. */
export function stretchName({ period, role, forecast }: Stretch): string {
  return role === "main" ? period.name : `${period.name}_${forecast?.branch}`;
}

export function realizedCount({ period, committed }: Stretch): number {
  return period.isRealized ? committed : 0;
}

export function isRolling({ settings }: Solve): boolean {
  return settings.solve_mode === "rolling_window";
}
