import type { Axis, Partition } from "./partition";

export interface PartitionText {
  readonly specification: "uniform" | "explicit" | "math";
  readonly partition: string;
}

/** `count` blocks of `size` steps each. */
export interface BlockRun {
  readonly count: number;
  readonly size: number;
}

function positive(text: string): number {
  return /^\s*\d{1,9}(\.0*)?\s*$/.test(text) && Number(text) > 0 ? Number(text) : Number.NaN;
}

/** Whether the text has more terms than there are steps, told without splitting all of it. */
export function hasTooManyTerms({ partition }: PartitionText, length: number): boolean {
  return partition.length > 2 * length && partition.split(/[;+]/, length + 1).length > length;
}

/** Null if the text is malformed. A uniform size that does not divide `length` gives a fractional count. */
export function parsePartition(
  { specification, partition }: PartitionText,
  length: number,
): BlockRun[] | null {
  let runs: BlockRun[];
  if (specification === "uniform") {
    runs = [{ count: length / positive(partition), size: positive(partition) }];
  } else if (specification === "explicit") {
    runs = partition.split(";").map((size) => ({ count: 1, size: positive(size) }));
  } else {
    runs = partition.split("+").map((term) => {
      const [count, size = "", extra] = term.split(/x/i);
      return { count: extra === undefined ? positive(count) : Number.NaN, size: positive(size) };
    });
  }
  return runs.some(({ count, size }) => Number.isNaN(count * size)) ? null : runs;
}

/** The blocks of a text that has been checked. With none, each step is a block. */
export function partitionOf(text: PartitionText | undefined, axis: Axis): Partition {
  const runs = text && parsePartition(text, axis.length);
  if (!runs) return axis.uniform(1);
  if (runs.length === 1) return axis.uniform(runs[0].size);
  const ends: number[] = [];
  let end = 0;
  for (const { count, size } of runs) {
    for (let i = 0; i < count; i++) {
      end += size;
      ends.push(end);
    }
  }
  return axis.withEnds(ends);
}
