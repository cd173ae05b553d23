import type { Parameter } from "../../parameter";

export const ASSET_TYPES = ["producer", "consumer", "storage", "hub", "conversion"] as const;
export type AssetType = (typeof ASSET_TYPES)[number];

/** The Tulipa folder layouts, each named for a release that reads it. */
export const graphLayouts = ["v0.7", "v0.8", "v0.9", "v0.22"] as const;
export type GraphLayout = (typeof graphLayouts)[number];

export interface GraphParameter extends Parameter {
  /** Set if the value is the name of an asset. */
  readonly refersTo?: "asset";
  /** The types of asset on which it has an effect; all of them if absent. */
  readonly appliesTo?: readonly AssetType[];
  /** Its name in the layouts before v0.22, where that differs. */
  readonly formerly?: string;
}

/** The declaration of one table of a `GraphModel`. */
export interface GraphTable {
  readonly meaning: string;
  /** The columns that tell rows apart. A key whose default is null may be left out to mean "every one". */
  readonly keys: readonly string[];
  readonly columns: Readonly<Record<string, GraphParameter>>;
  /** Its rows override, for some years, the values in this other table. */
  readonly refines?: "asset" | "flow";
  /** Its rows also hold `values`, one number for each timestep or period. */
  readonly series?: "timestep" | "period";
}

export const FLAG = { type: "boolean", default: false } as const;
export const AMOUNT = { type: "number", default: 0, minimum: 0 } as const;
export const COST = { type: "number", default: 0 } as const;
export const LIMIT = { type: "number", default: null, minimum: 0 } as const;
export const FACTOR = { type: "number", default: 1, minimum: 0 } as const;
export const SENSE = { type: "choice", choices: ["==", ">=", "<="], default: "==" } as const;
export const YEAR = { type: "integer", minimum: 0, maximum: 9999 } as const;
export const ASSET_NAME = { type: "text", refersTo: "asset" } as const;

export const assetKey = { asset: { ...ASSET_NAME, meaning: "The asset's name." } } as const;

export const flowKey = {
  from_asset: { ...ASSET_NAME, meaning: "The asset that the flow leaves." },
  to_asset: { ...ASSET_NAME, meaning: "The asset that the flow enters." },
} as const;

export const milestoneKey = { milestone_year: { ...YEAR, meaning: "The year of operation." } } as const;
export const commissionKey = { commission_year: { ...YEAR, meaning: "The year of building." } } as const;

export const anyMilestoneKey = {
  milestone_year: { ...YEAR, default: null, meaning: "The year of operation; every year if absent." },
} as const;

/** What assets and transport flows share: they are built in units, which last some years. */
export const unitParameters = {
  active: { type: "boolean", default: true, meaning: "Whether it is part of the model." },
  capacity: { ...AMOUNT, unit: "MW", meaning: "The size of one unit." },
  investment_integer: { ...FLAG, meaning: "Whether only whole units are built or decommissioned." },
  technical_lifetime: {
    type: "integer",
    default: 1,
    minimum: 0,
    unit: "years",
    meaning: "How long a new unit can operate.",
  },
  economic_lifetime: {
    type: "integer",
    default: 1,
    minimum: 1,
    unit: "years",
    meaning: "How long a new unit takes to pay off.",
  },
  discount_rate: { ...AMOUNT, meaning: "The rate at which its investment is paid off." },
} as const;

export const unitCostParameters = {
  investment_cost: { ...COST, unit: "per MW", meaning: "The whole cost of new capacity." },
  investment_limit: { ...LIMIT, unit: "MW", meaning: "The most capacity that may be added in the year." },
  fixed_cost: { ...COST, unit: "per MW and year", meaning: "The cost of having capacity, old or new." },
} as const;
