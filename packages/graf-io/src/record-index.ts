import { InputError } from "@gridloom/diagnostics";
import { type GrafHeader, lastStage } from "./header";

/** Scenarios and blocks count from 1; stages have the file's own numbers. */
export interface GrafPosition {
  readonly stage: number;
  readonly scenario: number;
  readonly block: number;
}

export type MovingPosition = { -readonly [Part in keyof GrafPosition]: number };

/** Where each record stands in a body. Counts can pass 2^32, so nothing here is 32-bit arithmetic. */
export class RecordIndex {
  readonly count: number;
  readonly #header: GrafHeader;
  readonly #file: string | undefined;
  readonly #stageStarts: Float64Array;

  constructor(header: GrafHeader, file?: string) {
    this.#header = header;
    this.#file = file;
    this.#stageStarts = new Float64Array(header.stages + 1);
    header.blocks.forEach((blocks, index) => {
      this.#stageStarts[index + 1] = this.#stageStarts[index] + blocks * header.scenarios;
    });
    this.count = this.#stageStarts[header.stages];
  }

  blocksIn(stage: number): number {
    const { blocks, firstStage } = this.#header;
    return blocks[stage - firstStage] ?? this.#refuse(`stage ${stage}`, firstStage, lastStage(this.#header));
  }

  /** The number of a record, counted from 0. */
  locate(stage: number, scenario: number, block: number): number {
    const { scenarios, firstStage } = this.#header;
    const blocks = this.blocksIn(stage);
    if (!(scenario >= 1 && scenario <= scenarios && Number.isInteger(scenario))) {
      this.#refuse(`scenario ${scenario}`, 1, scenarios);
    }
    if (!(block >= 1 && block <= blocks && Number.isInteger(block))) {
      this.#refuse(`block ${block} in stage ${stage}`, 1, blocks);
    }
    return this.#stageStarts[stage - firstStage] + (scenario - 1) * blocks + block - 1;
  }

  /** Moves to the next record, and from the last to the first. */
  advance(position: MovingPosition): void {
    if (position.block++ < this.blocksIn(position.stage)) return;
    position.block = 1;
    if (position.scenario++ < this.#header.scenarios) return;
    position.scenario = 1;
    if (position.stage++ === lastStage(this.#header)) position.stage = this.#header.firstStage;
  }

  #refuse(what: string, first: number, last: number): never {
    const range = first === last ? `only ${first}` : `${first} to ${last}`;
    throw new InputError("no-such-record", `There is no ${what}; the file has ${range}.`, {
      place: { file: this.#file },
    });
  }
}

export function describePosition({ stage, scenario, block }: GrafPosition): string {
  return `stage ${stage}, scenario ${scenario}, block ${block}`;
}
