import type { Dimension } from "@gridloom/solver";
import type { Subject } from "../system/system";
import type { Block, Partition } from "../time/partition";

/** What the members of a family belong to, and the blocks of time, if any, that they run over. */
export interface Scope {
  readonly of: "asset" | "flow" | "group" | "scenario" | null;
  readonly over: "timesteps" | "periods" | "years" | null;
}

export const ASSET_TIMESTEPS: Scope = { of: "asset", over: "timesteps" };
export const ASSET_PERIODS: Scope = { of: "asset", over: "periods" };
export const ASSET_YEARS: Scope = { of: "asset", over: "years" };
export const FLOW_TIMESTEPS: Scope = { of: "flow", over: "timesteps" };
export const FLOW_YEARS: Scope = { of: "flow", over: "years" };

/**
 * Turns a subject and a block into the whole numbers that a `Problem` keeps, and back into words.
 * The first key is a run of blocks, which is all that is kept here; any others are the block's position.
 */
export class ScopeKeys<S extends Subject> {
  readonly #runs: { subject: S; partition: Partition | undefined }[] = [];
  readonly dimensions: Dimension[] = [];

  constructor({ of, over }: Scope, severalYears: boolean, timestepOffset: number) {
    const subject = (keys: readonly number[]): S => this.subject(keys);
    const range = (keys: readonly number[], offset: number): string => {
      const { start, end } = this.block(keys);
      return start === end ? `${start + offset}` : `${start + offset} to ${end + offset}`;
    };
    const when = (name: string, label: (keys: readonly number[]) => string): void => {
      this.dimensions.push({ name, time: true, label: (_, keys) => label(keys) });
    };
    if (of) this.dimensions.push({ name: of, label: (_, keys) => subject(keys).label });
    if (over === "timesteps") {
      when("period", (keys) => subject(keys).when);
      when("timestep", (keys) => range(keys, timestepOffset));
    } else if (over === "periods") {
      when("timeframe period", (keys) => `${range(keys, 0)}${subject(keys).when}`);
    } else if (over === "years" && severalYears) {
      when("year", (keys) => subject(keys).when);
    }
  }

  run(subject: S, partition: Partition | undefined): number {
    const last = this.#runs[this.#runs.length - 1];
    if (last?.subject !== subject || last.partition !== partition) this.#runs.push({ subject, partition });
    return this.#runs.length - 1;
  }

  subject([run]: readonly number[]): S {
    return this.#runs[run].subject;
  }

  block([run, index]: readonly number[]): Pick<Block, "start" | "end"> {
    return this.#runs[run].partition?.blocks[index] ?? { start: 1, end: 1 };
  }
}
