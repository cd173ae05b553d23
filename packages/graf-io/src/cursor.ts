import type { GrafPosition, MovingPosition, RecordIndex } from "./record-index";
import type { RecordSource } from "./source";

/** All agents' values at one stage, scenario and block. */
export interface GrafRecord extends GrafPosition {
  readonly values: Float64Array;
}

/** A record that moves through a file. Every move overwrites `values` in place. */
export interface GrafCursor extends GrafRecord {
  /**
   * Scenarios beyond the last start again at the first. The block is ignored if the file has one block
   * for all.
   */
  goTo(stage: number, scenario?: number, block?: number): void;
  /** Moves to the next record, and from the last to the first. */
  next(): void;
}

export function createCursor(source: RecordSource, index: RecordIndex): GrafCursor {
  const { agents, firstStage, scenarios, variesByBlock, hourly } = source.header;
  const cursor: Omit<GrafCursor, keyof GrafPosition> & MovingPosition = {
    stage: firstStage,
    scenario: 1,
    block: 1,
    values: new Float64Array(agents.length),
    goTo(stage, scenario = 1, block = 1): void {
      const storedScenario = scenario > scenarios ? ((scenario - 1) % scenarios) + 1 : scenario;
      const storedBlock = variesByBlock === 0 && !hourly ? Math.min(block, 1) : block;
      source.read(index.locate(stage, storedScenario, storedBlock), cursor.values);
      cursor.stage = stage;
      cursor.scenario = storedScenario;
      cursor.block = storedBlock;
    },
    next(): void {
      index.advance(cursor);
      source.read(index.locate(cursor.stage, cursor.scenario, cursor.block), cursor.values);
    },
  };
  cursor.goTo(firstStage);
  return cursor;
}
