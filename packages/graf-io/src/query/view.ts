import { type GrafHeader, mostBlocks } from "../header";
import { recordsInRun } from "../source";

/** Values worked out on demand. Each step of a query wraps the view of the step before. */
export interface View {
  readonly file: string | undefined;
  /** Gives the calendar, the unit and the flags. Its counts and agents are those of the file, not of the view. */
  readonly origin: GrafHeader;
  readonly agents: readonly string[];
  /** The numbers of the stages, as the file has them. */
  readonly stages: readonly number[];
  readonly scenarios: readonly number[];
  /** The key columns that still tell rows apart. */
  readonly keys: readonly ("year" | "stage" | "scenario" | "block")[];
  blocksOf(stage: number): readonly number[];
  /** Fills `target` with consecutive blocks, from the one at index `first` of `blocksOf(stage)`. */
  read(stage: number, scenario: number, first: number, target: Float64Array): void;
}

/** Consecutive rows of one stage and scenario. `values` is reused by the next run. */
export interface Run {
  readonly stage: number;
  readonly scenario: number;
  /** The index in `blocksOf(stage)` of the first row. */
  readonly first: number;
  readonly values: Float64Array;
  /** The share of the view that is done, given about a thousand times; otherwise null. */
  readonly progress: number | null;
}

export function countRows(view: View): number {
  return view.scenarios.length * view.stages.reduce((rows, stage) => rows + view.blocksOf(stage).length, 0);
}

export function blocksInRun({ agents, origin }: View): number {
  return Math.min(mostBlocks(origin), recordsInRun(agents.length));
}

/** Reads a whole view in order. */
export function* runsOf(view: View): Generator<Run> {
  const width = view.agents.length;
  const most = blocksInRun(view);
  const buffer = new Float64Array(most * width);
  const total = countRows(view);
  let [done, reported] = [0, 0];
  for (const stage of view.stages) {
    const blocks = view.blocksOf(stage).length;
    for (const scenario of view.scenarios) {
      for (let first = 0; first < blocks; first += most) {
        const rows = Math.min(most, blocks - first);
        const values = buffer.subarray(0, rows * width);
        view.read(stage, scenario, first, values);
        done += rows;
        const isDue = done === total || done - reported >= total / 1000;
        if (isDue) reported = done;
        yield { stage, scenario, first, values, progress: isDue ? done / total : null };
      }
    }
  }
}

export function countFrom(first: number, length: number): number[] {
  return Array.from({ length }, (_, index) => first + index);
}
