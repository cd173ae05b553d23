import type { GraphLayout } from "../model/declaration";
import type { ExpandedRow } from "../model/model";
import type { Axis, Partition } from "../time/partition";
import type { Profile } from "../time/profile";

/** Whatever a variable or constraint belongs to. */
export interface Subject {
  /** Its name in a message. */
  readonly label: string;
  /** Its columns in a result table. */
  readonly keys: Readonly<Record<string, string | number>>;
  /** The representative period, year or scenario, as a message words it. */
  readonly when: string;
}

export type Scenario = ExpandedRow<"stochastic_scenario"> & Subject;

export interface RepPeriod {
  readonly year: number;
  readonly id: number;
  readonly axis: Axis;
  /** Hours a timestep. */
  readonly resolution: number;
  /** How often it occurs in the timeframe of each scenario, in the order of `System.scenarios`. */
  readonly weights: number[];
}

export interface TimeframePeriod {
  readonly parts: { readonly period: RepPeriod; readonly weight: number }[];
  hours: number;
}

/** The periods of one year in one scenario. */
export interface Timeframe {
  readonly year: number;
  readonly scenario: number;
  readonly axis: Axis;
  readonly periods: readonly TimeframePeriod[];
}

interface InYear extends Subject {
  readonly year: number;
  /** The discounted years that this one stands for. */
  readonly yearWeight: number;
  /** The discounted share of an investment that is used up within the horizon. */
  readonly investmentWeight: number;
}

export type Vintage = ExpandedRow<"asset_both"> & Subject & { readonly fixed_cost: number };

/** An asset in one milestone year. */
export type Asset = ExpandedRow<"asset"> &
  ExpandedRow<"asset_milestone"> &
  ExpandedRow<"asset_commission"> &
  InYear & { readonly vintages: readonly Vintage[] };

/** A flow in one milestone year. */
export type Flow = ExpandedRow<"flow"> &
  ExpandedRow<"flow_milestone"> &
  ExpandedRow<"flow_commission"> &
  InYear & {
    readonly from: Asset;
    readonly to: Asset;
    /** Null unless it is a transport flow. */
    readonly stock: ExpandedRow<"flow_both"> | null;
    /** Its values for the source's units of one vintage. */
    ofVintage(year: number): ExpandedRow<"flow_commission">;
  };

/** An asset in one representative period. */
export interface Site extends Subject {
  readonly asset: Asset;
  readonly period: RepPeriod;
  readonly own: Partition;
  readonly incoming: Link[];
  readonly outgoing: Link[];
  profile(type: ExpandedRow<"assets_profiles">["profile_type"], vintage?: number): Profile;
}

/** A flow in one representative period. */
export interface Link extends Subject {
  readonly flow: Flow;
  readonly period: RepPeriod;
  readonly partition: Partition;
  readonly from: Site;
  readonly to: Site;
  profile(type: ExpandedRow<"flows_profiles">["profile_type"]): Profile;
}

/** An asset with a seasonal level or an energy limit, over the timeframe of one scenario. */
export interface Season extends Subject {
  readonly asset: Asset;
  readonly timeframe: Timeframe;
  readonly partition: Partition;
  readonly sites: ReadonlyMap<RepPeriod, Site>;
  profile(type: ExpandedRow<"assets_timeframe_profiles">["profile_type"]): Profile;
}

export type Relationship = ExpandedRow<"flows_relationships"> &
  Subject & { readonly first: Link; readonly second: Link };

export type Group = ExpandedRow<"investment_group_asset"> &
  Subject & { readonly members: readonly { readonly asset: Asset; readonly coefficient: number }[] };

/** The timesteps of a rolling window. Past the end of the period they wrap round. */
export interface Window {
  /** The timesteps before it. */
  readonly offset: number;
  readonly length: number;
}

/** A checked model with its names resolved, as the equations read it. What is not active is left out. */
export interface System {
  readonly layout: GraphLayout;
  readonly settings: ExpandedRow<"model_parameters">;
  readonly window: Window | null;
  readonly years: readonly number[];
  readonly scenarios: readonly Scenario[];
  readonly periods: readonly RepPeriod[];
  readonly timeframes: readonly Timeframe[];
  /** By year, then in the model's order; so are the lists that follow. */
  readonly assets: readonly Asset[];
  readonly flows: readonly Flow[];
  readonly sites: readonly Site[];
  readonly links: readonly Link[];
  readonly seasons: readonly Season[];
  readonly relationships: readonly Relationship[];
  readonly groups: readonly Group[];
}

/** Consumers and hubs balance power, and have no capacity. */
export function isNode({ type }: { readonly type: string }): boolean {
  return type === "consumer" || type === "hub";
}

export function hasEnergyLimit(asset: Asset): boolean {
  return asset.max_energy_timeframe_partition !== null || asset.min_energy_timeframe_partition !== null;
}

export function isCommitted(asset: Asset): boolean {
  return asset.unit_commitment !== "none" && asset.type !== "storage" && asset.type !== "hub";
}

/** With one scenario the worst case is the expected one, so there is no risk to weigh. */
export function riskWeight({ scenarios, settings }: System): number {
  return scenarios.length > 1 ? settings.risk_aversion_weight_lambda : 0;
}

export function flowLabel(from: unknown, to: unknown): string {
  return `${from} → ${to}`;
}

export function partitionsOf(...groups: (readonly Link[])[]): Partition[] {
  return groups.flat().map((link) => link.partition);
}
