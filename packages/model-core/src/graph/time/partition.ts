/** Consecutive timesteps or periods, counted from 1, with both ends included. */
export interface TimeBlock {
  readonly start: number;
  readonly end: number;
}

export interface Block extends TimeBlock {
  readonly length: number;
  /** Its position in its partition, from 0. */
  readonly index: number;
  readonly partition: Partition;
}

/** The steps from 1 to some last one, cut into blocks. */
export class Partition {
  readonly blocks: readonly Block[];
  readonly #indexAt: Int32Array;

  constructor(ends: readonly number[]) {
    this.#indexAt = new Int32Array((ends.at(-1) ?? 0) + 1);
    this.blocks = ends.map((end, index) => {
      const start = index === 0 ? 1 : ends[index - 1] + 1;
      this.#indexAt.fill(index, start, end + 1);
      return { start, end, length: end - start + 1, index, partition: this };
    });
  }

  /** The position of the block that holds a step. */
  indexAt(step: number): number {
    return this.#indexAt[step];
  }

  get last(): Block {
    return this.blocks[this.blocks.length - 1];
  }

  get shortest(): number {
    return this.blocks.reduce((least, { length }) => Math.min(least, length), Infinity);
  }
}

const NO_BLOCKS = new Partition([]);

/** The steps of a representative period or of the timeframe. It keeps one copy of each of its partitions. */
export class Axis {
  readonly #partitions = new Map<string, Partition>();

  constructor(readonly length: number) {}

  uniform(size: number): Partition {
    return this.#keep(`${size}`, () => Array.from({ length: this.length / size }, (_, i) => (i + 1) * size));
  }

  withEnds(ends: readonly number[]): Partition {
    if (ends.every((end, i) => end === (i + 1) * ends[0])) return this.uniform(ends[0]);
    return this.#keep(ends.join(), () => ends);
  }

  /** Cuts wherever any of them cuts. */
  finest(partitions: readonly Partition[]): Partition {
    return this.#combine(partitions, Math.min);
  }

  /** Each block runs to the latest end among the blocks that hold its start, so it may slice others. */
  coarsest(partitions: readonly Partition[]): Partition {
    return this.#combine(partitions, Math.max);
  }

  #combine(partitions: readonly Partition[], choose: (a: number, b: number) => number): Partition {
    const distinct = [...new Set(partitions)];
    if (distinct.length <= 1) return distinct[0] ?? NO_BLOCKS;
    const ends: number[] = [];
    for (let start = 1; start <= this.length; start = ends[ends.length - 1] + 1) {
      const candidates = distinct.map((partition) => partition.blocks[partition.indexAt(start)].end);
      ends.push(candidates.reduce((a, b) => choose(a, b)));
    }
    return this.withEnds(ends);
  }

  #keep(key: string, ends: () => readonly number[]): Partition {
    const partition = this.#partitions.get(key) ?? new Partition(ends());
    this.#partitions.set(key, partition);
    return partition;
  }
}
