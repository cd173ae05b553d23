import type { TimeBlock } from "./partition";

/** A value for each step, or the default of its type where no profile is linked. */
export class Profile {
  readonly #fallback: number;

  constructor(
    type: string,
    private readonly values: readonly number[] | undefined,
  ) {
    this.#fallback = defaultOfProfile(type);
  }

  get isGiven(): boolean {
    return this.values !== undefined;
  }

  sum({ start, end }: TimeBlock): number {
    const { values } = this;
    if (!values) return this.#fallback * (end - start + 1);
    let sum = 0;
    for (let step = start; step <= end; step++) sum += values[step - 1];
    return sum;
  }

  mean(block: TimeBlock): number {
    return this.sum(block) / (block.end - block.start + 1);
  }
}

export function defaultOfProfile(type: string): number {
  return type === "inflows" || type === "min_storage_level" ? 0 : 1;
}
