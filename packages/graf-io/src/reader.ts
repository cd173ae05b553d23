import type { Diagnostic } from "@gridloom/diagnostics";
import { recordDate } from "./calendar";
import { createCursor, type GrafCursor, type GrafRecord } from "./cursor";
import { type GrafHeader, type GrafStorage, type GrafValues, mostBlocks } from "./header";
import { checkFitsInMemory } from "./limits";
import { type GrafQuery, runQuery } from "./query/query";
import { type GrafTable, type GrafTableOptions, tableParts, wholeTable } from "./query/table";
import { RecordIndex } from "./record-index";
import type { RecordSource } from "./source";
import { startingAt, withAgents } from "./source-views";
import type { LongWork } from "./steps";

export interface GrafReadOptions {
  /** The agents to read, in the order wanted. By default all, in the file's order. */
  readonly agents?: readonly string[];
  /** A date such as `2030-03-01`. Its stage becomes stage 1, and earlier ones are left out. */
  readonly start?: string;
  /** The encoding of text. By default UTF-8 where that is valid, else Latin-1. */
  readonly encoding?: string;
  /** The decimal mark of a CSV file whose numbers leave it in doubt. */
  readonly decimal?: "." | ",";
  /** Whether the blocks of a CSV file are time steps. By default they are if their counts fit the calendar. */
  readonly hourly?: boolean;
}

/** A whole file in memory. */
export interface GrafData {
  readonly header: GrafHeader;
  /** The agent varies fastest, then the block, the scenario and the stage. */
  readonly values: GrafValues;
}

export interface GrafArrayOptions {
  /** Pads each stage with zeros to the largest block count, so that the values form a four-dimensional array. */
  readonly padded?: boolean;
}

/** What is known of a file without its values. */
export interface GrafSummary {
  readonly header: GrafHeader;
  readonly storage: GrafStorage;
  /** Warnings from opening the file. */
  readonly diagnostics: readonly Diagnostic[];
}

/** An open Graf file of any form. It reads only what is asked for. */
export interface GrafReader extends GrafSummary, Disposable {
  blocksIn(stage: number): number;
  /** When a record starts, as `2030-01-01T00:00:00`. Unless the file is hourly, that is its stage's start. */
  dateOf(stage: number, block?: number): string;
  /** One value for each agent. Pass `into` to reuse an array. */
  read(stage: number, scenario?: number, block?: number, into?: Float64Array): Float64Array;
  /** Every block of a stage and scenario, with the agent varying fastest. */
  readBlocks(stage: number, scenario?: number): Float64Array;
  readAll(options?: GrafArrayOptions): GrafData;
  /** Every record in order. Each is the caller's to keep; a cursor is faster. */
  records(): IterableIterator<GrafRecord>;
  /** A new cursor, on the first record. */
  cursor(): GrafCursor;
  /**
   * A selection or summary as one table.
   *
   * @example
   * reader.table({ agents: ["North"], total: "year", statistics: ["mean", "p10", "p90"] });
   */
  table(query?: GrafQuery & GrafTableOptions): GrafTable;
  /** The rows of `table` in consecutive parts, for results too large to hold. */
  tables(query?: GrafQuery & GrafTableOptions & LongWork): AsyncIterableIterator<GrafTable>;
  close(): void;
}

export function narrowSource(source: RecordSource, { agents, start }: GrafReadOptions): RecordSource {
  return withAgents(startingAt(source, start), agents);
}

function readWhole(source: RecordSource, index: RecordIndex, { padded }: GrafArrayOptions): GrafData {
  const { header } = source;
  const width = header.agents.length;
  const stride = mostBlocks(header) * width;
  const length = padded ? header.stages * header.scenarios * stride : index.count * width;
  const Values = source.storage.form === "csv" ? Float64Array : Float32Array;
  checkFitsInMemory(length * Values.BYTES_PER_ELEMENT, source.file, "Choose fewer agents, or use a cursor.");
  const values = new Values(length);
  if (length === index.count * width) {
    source.read(0, values);
    return { header, values };
  }
  let [record, start] = [0, 0];
  for (const blocks of header.blocks) {
    for (let scenario = 0; scenario < header.scenarios; scenario++, record += blocks, start += stride) {
      source.read(record, values.subarray(start, start + blocks * width));
    }
  }
  return { header, values };
}

function* copyRecords(cursor: GrafCursor, count: number): IterableIterator<GrafRecord> {
  for (let record = 0; record < count; record++) {
    if (record > 0) cursor.next();
    yield {
      stage: cursor.stage,
      scenario: cursor.scenario,
      block: cursor.block,
      values: cursor.values.slice(),
    };
  }
}

export function createReader(source: RecordSource): GrafReader {
  const { header, storage, diagnostics, file, close } = source;
  const index = new RecordIndex(header, file);
  const width = header.agents.length;
  return {
    header,
    storage,
    diagnostics,
    blocksIn: (stage) => index.blocksIn(stage),
    dateOf(stage, block = 1): string {
      index.locate(stage, 1, block);
      return recordDate(header, stage, block);
    },
    read(stage, scenario = 1, block = 1, into = new Float64Array(width)): Float64Array {
      if (into.length !== width) throw new RangeError(`A record has ${width} values, not ${into.length}.`);
      source.read(index.locate(stage, scenario, block), into);
      return into;
    },
    readBlocks(stage, scenario = 1): Float64Array {
      const length = index.blocksIn(stage) * width;
      checkFitsInMemory(8 * length, file, "Choose fewer agents, or use a cursor.");
      const values = new Float64Array(length);
      source.read(index.locate(stage, scenario, 1), values);
      return values;
    },
    readAll: (options = {}) => readWhole(source, index, options),
    records: () => copyRecords(createCursor(source, index), index.count),
    cursor: () => createCursor(source, index),
    table: (query = {}) => wholeTable(runQuery(source, query), query),
    tables: (query = {}) => tableParts(runQuery(source, query), query),
    close,
    [Symbol.dispose]: close,
  };
}
