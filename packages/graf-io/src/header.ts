/** In the order of the codes that files store, from 0. */
export const STAGE_TYPES = [
  "unknown",
  "week",
  "month",
  "quarter",
  "hour",
  "day",
  "four-weeks",
  "two-months",
  "four-months",
  "half-year",
  "year",
  "decade",
] as const;

/** How long a stage lasts. `four-weeks` is the period of a thirteen-month year. */
export type StageType = (typeof STAGE_TYPES)[number];

/** Ties stage numbers to dates. */
export interface GrafCalendar {
  readonly stageType: StageType;
  /** The week, month or other period of the year in which stage 1 falls, counted from 1. */
  readonly initialStage: number;
  /** The year in which stage 1 falls. */
  readonly initialYear: number;
}

/** What a Graf file holds, whichever form it has. It can be given to a writer as its layout. */
export interface GrafHeader extends GrafCalendar {
  readonly agents: readonly string[];
  readonly unit: string;
  readonly title: string | null;
  /** Stages at or below 0 are history: they precede the initial stage. */
  readonly firstStage: number;
  /** How many stages there are. */
  readonly stages: number;
  /** How many scenarios are stored. */
  readonly scenarios: number;
  /** The number of blocks in each stage, from the first. */
  readonly blocks: readonly number[];
  /** The file's own flag: 0 if one scenario stands for all. */
  readonly variesByScenario: number;
  /** The file's own flag: 0 if one block stands for all, else 1 to 3. */
  readonly variesByBlock: number;
  /** Whether blocks are consecutive time steps. */
  readonly hourly: boolean;
  /** Null unless the file is hourly and its block counts fit the calendar. */
  readonly stepsPerHour: number | null;
}

/** `framed` headers carry Fortran record markers; `zero-marker` headers have zeros in their place. */
export type GrafDialect = "framed" | "zero-marker";

/** How a file is stored. */
export type GrafStorage =
  | { readonly form: "csv" }
  | {
      readonly form: "hdr" | "dat";
      readonly version: number;
      readonly dialect: GrafDialect;
      /** The bytes reserved for each agent's name. */
      readonly nameLength: number;
      /** The header's scenario count, which may exceed the one stored scenario of a file that does not vary. */
      readonly declaredScenarios: number;
    };

/** Single precision from a binary file; double precision from CSV, which may hold more digits. */
export type GrafValues = Float32Array | Float64Array;

export function lastStage({ firstStage, stages }: Pick<GrafHeader, "firstStage" | "stages">): number {
  return firstStage + stages - 1;
}

export function mostBlocks({ blocks }: Pick<GrafHeader, "blocks">): number {
  return blocks.reduce((most, count) => Math.max(most, count), 0);
}

export function recordCount({ blocks, scenarios }: Pick<GrafHeader, "blocks" | "scenarios">): number {
  return scenarios * blocks.reduce((sum, count) => sum + count, 0);
}
