/** One figure: the work measured against a baseline in the same run. */
export interface Figure {
  readonly work: string;
  /** What `value` counts, such as `× fs.readFileSync` or `MB peak`. */
  readonly unit: string;
  readonly value: number;
  readonly target?: { readonly atMost: number } | { readonly atLeast: number };
  /** The absolute numbers behind a ratio. */
  readonly detail?: string;
}

/** Each file in `cases/` exports one, as `benchmark`. It runs in its own process, with an empty folder to use. */
export type Benchmark = (scratch: string) => Promise<Figure[]>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median seconds of each task. They take turns, so that a busy moment slows all alike. */
export async function medianSeconds(tasks: readonly (() => unknown)[], rounds = 5): Promise<number[]> {
  const samples = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      samples[index].push((performance.now() - start) / 1000);
    }
  }
  return samples.map(median);
}
