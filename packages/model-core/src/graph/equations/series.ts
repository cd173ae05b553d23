import type { LinearForm, Sum } from "@gridloom/solver";
import type { Subject } from "../system/system";
import type { Block, Partition, TimeBlock } from "../time/partition";

/** A variable for each block of a partition, in consecutive columns. */
export class Series {
  constructor(
    readonly subject: Subject,
    readonly partition: Partition,
    readonly first: number,
  ) {}

  /** The column for a block of its own partition, or of a finer one. */
  at(block: TimeBlock): number {
    return this.first + this.partition.indexAt(block.start);
  }

  /** The column of the block before one of its own; the last block comes before the first. */
  before({ index }: Block): number {
    return this.first + (index === 0 ? this.partition.blocks.length : index) - 1;
  }

  get last(): number {
    return this.first + this.partition.blocks.length - 1;
  }

  /** Adds `factor` × its value in each timestep of any block. */
  addTotal(sum: Sum, { start, end }: TimeBlock, factor: number): void {
    const { blocks } = this.partition;
    for (
      let index = this.partition.indexAt(start);
      index < blocks.length && blocks[index].start <= end;
      index++
    ) {
      const shared = Math.min(end, blocks[index].end) - Math.max(start, blocks[index].start) + 1;
      sum.plus(this.first + index, factor * shared);
    }
  }

  /** The sum over the timesteps of any block. */
  total(block: TimeBlock): LinearForm {
    return { addTo: (sum, factor) => this.addTotal(sum, block, factor) };
  }

  /** The value in each step at a solution. */
  stepValues(values: Float64Array): Float64Array {
    const steps = new Float64Array(this.partition.blocks.at(-1)?.end ?? 0);
    for (const { start, end, index } of this.partition.blocks) {
      for (let step = start; step <= end; step++) steps[step - 1] = values[this.first + index];
    }
    return steps;
  }
}

/** Several flows, each with a weight. */
export class FlowSum {
  constructor(
    private readonly series: readonly Series[],
    private readonly weights: readonly number[],
  ) {}

  /** MW, in a block within which every one of the flows is constant. */
  power(block: TimeBlock): LinearForm {
    return {
      addTo: (sum, factor) => {
        const { series, weights } = this;
        for (let i = 0; i < series.length; i++) sum.plus(series[i].at(block), factor * weights[i]);
      },
    };
  }

  /** MWh, in any block whose timesteps last `hours` each. */
  energy(block: TimeBlock, hours: number): LinearForm {
    return {
      addTo: (sum, factor) => {
        const { series, weights } = this;
        for (let i = 0; i < series.length; i++) series[i].addTotal(sum, block, factor * weights[i] * hours);
      },
    };
  }
}
