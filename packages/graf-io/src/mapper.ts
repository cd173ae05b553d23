import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { GrafCursor } from "./cursor";
import { openGraf } from "./files/open";
import type { StageType } from "./header";
import type { GrafReader, GrafReadOptions } from "./reader";

export interface GrafMapperOptions {
  /** The date of stage 1 for every file. Without it, each file keeps its own stage numbers. */
  readonly start?: string;
  /** A file with another stage type is refused. By default, that of the first file. */
  readonly stageType?: StageType;
}

export interface GrafMappingOptions extends Omit<GrafReadOptions, "start"> {
  /** Finds the values again, and moves this file alone. */
  readonly name?: string;
  /** Tags that move this file together with others. */
  readonly filters?: readonly string[];
  /** Whether `goTo` moves it. By default it does, unless the file is hourly. */
  readonly byDefault?: boolean;
}

interface Mapping {
  readonly reader: GrafReader;
  readonly cursor: GrafCursor;
  readonly keys: ReadonlySet<string>;
  readonly byDefault: boolean;
}

/**
 * Moves through several files together.
 *
 * @example
 * using mapper = new GrafMapper({ start: "2030-01-01" });
 * const inflow = mapper.add("inflow.hdr", { agents: ["North", "South"] });
 * mapper.goTo(3, 10); // `inflow` now holds stage 3, scenario 10
 */
export class GrafMapper implements Disposable {
  readonly #start: string | undefined;
  #stageType: StageType | undefined;
  readonly #mappings: Mapping[] = [];
  readonly #named = new Map<string, Float64Array>();

  constructor({ start, stageType }: GrafMapperOptions = {}) {
    this.#start = start;
    this.#stageType = stageType;
  }

  /** Opens a file and gives its values: one array, on the first record, that every move overwrites. */
  add(path: string, options: GrafMappingOptions = {}): Float64Array {
    const { name, filters = [] } = options;
    if (name !== undefined && this.#named.has(name)) {
      throw new InputError("repeated-name", `A file named ${quote(name)} has already been added.`);
    }
    const reader = openGraf(path, { ...options, start: this.#start });
    try {
      const keys = new Set(name === undefined ? filters : [name, ...filters]);
      this.#checkFits(reader, keys, path);
      const cursor = reader.cursor();
      this.#mappings.push({
        reader,
        cursor,
        keys,
        byDefault: !reader.header.hourly && options.byDefault !== false,
      });
      this.#stageType = reader.header.stageType;
      if (name !== undefined) this.#named.set(name, cursor.values);
      return cursor.values;
    } catch (error) {
      reader.close();
      throw error;
    }
  }

  /** The array that `add` gave for this name. */
  values(name: string): Float64Array {
    const values = this.#named.get(name);
    if (values) return values;
    const hint = didYouMean(name, this.#named.keys());
    throw new InputError("unknown-name", `No file is named ${quote(name)}.`, { hint });
  }

  /** Moves the default files. Each file's scenarios start again after its last. */
  goTo(stage: number, scenario = 1, block = 1): void {
    for (const { cursor, byDefault } of this.#mappings) if (byDefault) cursor.goTo(stage, scenario, block);
  }

  /** Moves the files that have this name or filter, if there are any. */
  goToOnly(key: string, stage: number, scenario = 1, block = 1): void {
    for (const { cursor, keys } of this.#mappings) if (keys.has(key)) cursor.goTo(stage, scenario, block);
  }

  close(): void {
    for (const { reader } of this.#mappings) reader.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #checkFits({ header }: GrafReader, keys: ReadonlySet<string>, file: string): void {
    if (header.hourly && keys.size === 0) {
      throw new InputError("hourly-needs-filter", "An hourly file does not move with the others.", {
        place: { file },
        hint: "Give it a name or a filter, and move it by that.",
      });
    }
    if (header.stageType !== (this.#stageType ?? header.stageType)) {
      const message = `The stage type is ${header.stageType}; expected ${this.#stageType}.`;
      throw new InputError("stage-type-mismatch", message, { place: { file } });
    }
  }
}
