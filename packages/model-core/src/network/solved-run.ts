import type { Period } from "./planning/window";
import type {
  Entity,
  Group,
  Node,
  Offer,
  Port,
  Process,
  ProfileLink,
  Requirement,
  System,
  Unit,
} from "./system/system";

/** Each series that a run records, with what it belongs to. */
export interface SeriesOwners {
  /** MW that the process delivers to the node. Signed at the second node of a lossless connection. */
  delivered: Port;
  /** MW that the process draws from the node, losses included. Signed at a lossless connection's first node. */
  drawn: Port;
  /** MWh in the step, scaled; demand is negative. */
  inflow: Node;
  /** MWh at the end of the step. */
  state: Node;
  /** MWh that the storage gains in the step. */
  stateChange: Node;
  /** MWh lost in the step. */
  selfDischarge: Node;
  /** MWh created in the step. */
  slackUp: Node;
  /** MWh removed in the step. */
  slackDown: Node;
  /** Currency per MWh, undiscounted; NaN if the solver gave no duals. */
  price: Node;
  /** MW, or MWh for a storage: existing and built, less retired. */
  capacity: Entity;
  availability: Entity;
  profile: ProfileLink;
  /** MW online; for an `exact` connection, its capacity while it points forwards. */
  online: Process;
  /** MW started in the step. */
  startup: Process;
  minLoad: Unit;
  /** MW offered. */
  reserve: Offer;
  /** MW missing. */
  reserveSlack: Requirement;
  /** Currency per MW and hour, undiscounted; NaN if the solver gave no duals. */
  reservePrice: Requirement;
  /** MWs that the port gives its node, if the node is in a group that needs inertia. */
  inertia: Port;
  /** MWs missing. */
  inertiaSlack: Group;
  /** MWh over the limit in the step. */
  nonSynchronousSlack: Group;
}

export type SeriesName = keyof SeriesOwners;

export type StepCostCategory =
  | "commodity"
  | "co2"
  | "variable"
  | "startup"
  | "ramp"
  | "slackUp"
  | "slackDown"
  | "inertiaSlack"
  | "nonSynchronousSlack"
  | "reserveSlackUp"
  | "reserveSlackDown"
  /** Minus the worth of what a storage holds at the end of a window. */
  | "storageValue";

/** One operating term of the objective. */
export interface StepCost {
  readonly category: StepCostCategory;
  /** The commodity for `commodity` and `co2`, else the process, node or group. */
  readonly entity: string;
  /** Currency in each step. The objective has it times probability × operationsFactor / yearShare. */
  readonly values: Float64Array;
}

/** The reported steps of all windows, joined in the order in which they were solved. */
export interface SolvedSteps {
  readonly count: number;
  readonly window: readonly string[];
  /** The period, or `<period>_<branch>` in a forecast. */
  readonly period: readonly string[];
  readonly name: readonly string[];
  readonly hours: Float64Array;
  readonly probability: Float64Array;
  /** 1 throughout, unless `output_horizon` adds look-ahead steps and forecasts. */
  readonly isRealized: Uint8Array;
  /** The step before, in the same period and branch; the first step of a period has its last. */
  readonly previous: Int32Array;
}

/** An entity's capacity in one period of one window, in MW or MWh. */
export interface SolvedCapacity {
  /** What the window started from: the input's, with earlier windows' builds and retirements. */
  readonly existing: number;
  readonly built: number;
  readonly retired: number;
  /** With what the window built and retired in this and earlier periods. */
  readonly total: number;
  /** The yearly fixed cost of `existing`. Times operationsFactor, it is part of the window's constant. */
  readonly fixedCost: number;
  /** Null where nothing can be built. */
  readonly building: Decision | null;
  /** Null where nothing can be retired. Its figures are gains. */
  readonly retiring: Decision | null;
}

/** The terms on which capacity is built or retired in a period, for each MW or MWh. */
export interface Decision {
  /** The yearly payment for the capital, or the salvage value as one. */
  readonly annuity: number;
  readonly fixedCost: number;
  /** For how many years both are paid. A period that begins within them pays in full. May be infinite. */
  readonly years: number;
  /** In the objective: (annuity + fixedCost) × the investmentFactor of the window's periods that pay. */
  readonly discounted: number;
  /** The reduced cost; NaN if the solver gave no duals. */
  readonly marginal: number;
}

export interface WindowPeriod {
  readonly period: Period;
  /** For each of `system.entities`. */
  readonly capacities: ReadonlyMap<Entity, SolvedCapacity>;
  /** The MW of capacity margin that a group lacks, and what the objective charges for that. */
  readonly marginSlacks: ReadonlyMap<Group, { readonly slack: number; readonly discountedCost: number }>;
}

export interface SolvedWindow {
  readonly name: string;
  readonly solve: string;
  readonly objective: number;
  /** The discounted fixed cost of existing capacity, which the objective leaves out. */
  readonly constant: number;
  /** All its periods, look-ahead included. `period.realizesInvestment` marks the decisions that are kept. */
  readonly periods: readonly WindowPeriod[];
}

/** The realised steps that one solve has in one period, over all its rolls. */
export interface RealizedPeriod extends WindowPeriod {
  readonly solve: string;
  /** The first window that realised any of it, and that `capacities` are from. */
  readonly window: string;
  /** Indices into the joined steps, in order of time. */
  readonly steps: readonly number[];
}

/** Everything that result tables are computed from. After a failed window it covers the earlier ones. */
export interface SolvedRun {
  readonly system: System;
  readonly windows: readonly SolvedWindow[];
  readonly steps: SolvedSteps;
  readonly periods: readonly RealizedPeriod[];
  readonly costs: readonly StepCost[];
  /** One value for each of `steps`; all zero if the owner has no such thing. Shared: do not write to it. */
  series<Name extends SeriesName>(name: Name, owner: SeriesOwners[Name]): Float64Array;
}
