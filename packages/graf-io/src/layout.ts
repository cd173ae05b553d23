import { DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import { STEPS_PER_HOUR, stageHours, stagesPerYear, stepsThatFit } from "./calendar";
import { type GrafHeader, mostBlocks, STAGE_TYPES, type StageType } from "./header";
import { LATEST_YEAR, MOST_AGENTS, MOST_BLOCKS, MOST_SCENARIOS, MOST_STAGES, rangeFault } from "./limits";

/** The shape of a file to be written. A `GrafHeader` is one. */
export interface GrafLayout {
  readonly agents: readonly string[];
  /** At most 7 bytes in a binary file. */
  readonly unit: string;
  /** How many stages there are. */
  readonly stages: number;
  /** By default 1. */
  readonly scenarios?: number;
  /** One count for all stages, or one for each. By default 1, or the time steps of each stage if `hourly`. */
  readonly blocks?: number | readonly number[];
  readonly hourly?: boolean;
  /** 1, 2, 3, 4, 6 or 12; only for hourly files. By default 1. */
  readonly stepsPerHour?: number | null;
  /** By default `month`. */
  readonly stageType?: StageType;
  /** The period of the year in which stage 1 falls. By default 1. */
  readonly initialStage?: number;
  /** By default 1900. */
  readonly initialYear?: number;
  /** By default 1. */
  readonly firstStage?: number;
  /** 0 or 1; by default 1. */
  readonly variesByScenario?: number;
  /** 0 to 3; by default 1. */
  readonly variesByBlock?: number;
  /** Only a `.hdr` file has room for one. */
  readonly title?: string | null;
}

const FURTHEST_STAGE = 1e9;

type Outline = Omit<GrafHeader, "blocks">;

function refuseAny(found: readonly (string | null)[]): void {
  const faults = new DiagnosticList();
  for (const fault of found) if (fault !== null) faults.error("bad-graf-layout", fault);
  faults.throwIfErrors();
}

function repeatedAgents(agents: readonly string[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set(agents.filter((name) => seen.has(name) || !seen.add(name)));
  return [...repeated].map((name) => `The agent ${quote(name)} is given more than once.`);
}

function calendarFaults({
  stageType,
  initialStage,
  initialYear,
  hourly,
  stepsPerHour,
}: Outline): (string | null)[] {
  if (!STAGE_TYPES.includes(stageType)) {
    return [
      `${quote(String(stageType))} is not a stage type. ${didYouMean(String(stageType), STAGE_TYPES) ?? ""}`.trim(),
    ];
  }
  const least = stageType === "unknown" ? 0 : 1;
  const steps = stepsPerHour ?? 1;
  return [
    rangeFault("initial stage", initialStage, least, stagesPerYear(stageType) ?? MOST_STAGES),
    rangeFault("initial year", initialYear, least, LATEST_YEAR),
    STEPS_PER_HOUR.includes(steps)
      ? null
      : `There are ${steps} steps an hour; expected one of ${STEPS_PER_HOUR.join(", ")}.`,
    steps === 1 || hourly ? null : "Only an hourly file can have several steps an hour.",
  ];
}

function countFaults(outline: Outline): (string | null)[] {
  return [
    rangeFault("number of agents", outline.agents.length, 1, MOST_AGENTS),
    rangeFault("number of stages", outline.stages, 1, MOST_STAGES),
    rangeFault("first stage", outline.firstStage, -FURTHEST_STAGE, FURTHEST_STAGE),
    rangeFault("number of scenarios", outline.scenarios, 1, MOST_SCENARIOS),
    rangeFault("varies-by-scenario flag", outline.variesByScenario, 0, 1),
    rangeFault("varies-by-block flag", outline.variesByBlock, 0, 3),
    outline.variesByScenario === 0 && outline.scenarios > 1
      ? `A file that does not vary by scenario cannot have ${outline.scenarios} scenarios.`
      : null,
  ];
}

function blocksOf(outline: Outline, given: GrafLayout["blocks"]): readonly number[] {
  if (typeof given === "object") return [...given];
  return Array.from({ length: outline.stages }, (_, index) => {
    if (given !== undefined || !outline.hourly) return given ?? 1;
    return stageHours(outline, outline.firstStage + index) * (outline.stepsPerHour ?? 1);
  });
}

function blockFaults(header: GrafHeader, askedSteps: number | null): (string | null)[] {
  const { blocks, stages, hourly, stepsPerHour, variesByBlock } = header;
  if (blocks.length !== stages) return [`There are ${blocks.length} block counts for ${stages} stages.`];
  const fitsHours = stepsPerHour !== null && stepsPerHour === (askedSteps ?? stepsPerHour);
  return [
    ...[...new Set(blocks)].map((count) => rangeFault("number of blocks", count, 1, MOST_BLOCKS)),
    hourly && !fitsHours
      ? "The block counts of an hourly file must be the time steps in each stage; leave them out."
      : null,
    variesByBlock === 0 && (hourly || mostBlocks(header) > 1)
      ? "A file that does not vary by block cannot be hourly or have several blocks."
      : null,
  ];
}

/** Fills in the defaults, and reports everything that is wrong with a layout. */
export function headerFor(layout: GrafLayout): GrafHeader {
  const outline: Outline = {
    agents: layout.agents.map((name) => name.trim()),
    unit: layout.unit.trim(),
    title: layout.title?.trim() || null,
    stageType: layout.stageType ?? "month",
    initialStage: layout.initialStage ?? 1,
    initialYear: layout.initialYear ?? 1900,
    firstStage: layout.firstStage ?? 1,
    stages: layout.stages,
    scenarios: layout.scenarios ?? 1,
    variesByScenario: layout.variesByScenario ?? 1,
    variesByBlock: layout.variesByBlock ?? 1,
    hourly: layout.hourly ?? false,
    stepsPerHour: layout.stepsPerHour ?? null,
  };
  refuseAny([...countFaults(outline), ...calendarFaults(outline), ...repeatedAgents(outline.agents)]);
  const sized = { ...outline, blocks: blocksOf(outline, layout.blocks) };
  const header = { ...sized, stepsPerHour: outline.hourly ? stepsThatFit(sized) : null };
  refuseAny(blockFaults(header, outline.stepsPerHour));
  return header;
}
