import { InputError } from "@gridloom/diagnostics";
import { LIMITS } from "../limits";
import { type RawValue, UnusableValue, type ValueLoader } from "../source";
import { decodeValue } from "./decode-value";
import type { SpineTables } from "./spine-tables";

/** Makes loaders for the three places where Spine stores a value, and keeps count of what they load. */
export class StoredValues {
  readonly #listValues: ReadonlyMap<number, ValueLoader>;
  #loadedBytes = 0;

  constructor(private readonly tables: SpineTables) {
    const rows = tables.rows("list_value", { id: "number", type: "name", value: "size" });
    const fetch = tables.bytesOf("list_value", "value");
    this.#listValues = new Map(
      rows.map((row) => [row.id, () => this.#load(fetch, row.id, row.type, row.value)]),
    );
  }

  /** Returns a maker of loaders for one column, whose values may refer to a value list. */
  column(table: string, column: string): (id: number, type: string, size: number) => ValueLoader {
    const fetch = this.tables.bytesOf(table, column);
    return (id, type, size) => () => {
      const value = this.#load(fetch, id, type, size);
      // FlexTool's own files mark many plain strings as references.
      if (type !== "list_value_ref" || typeof value !== "number" || !Number.isInteger(value)) return value;
      const listed = this.#listValues.get(value);
      if (!listed)
        throw new UnusableValue(
          "damaged-value",
          "The value refers to a choice that was removed from its list.",
        );
      return listed();
    };
  }

  #load(fetch: (id: number) => Buffer | null, id: number, type: string, size: number): RawValue {
    if (size > LIMITS.valueBytes) {
      throw new UnusableValue(
        "too-large",
        `The value takes ${size} bytes; the limit is ${LIMITS.valueBytes}.`,
      );
    }
    this.#loadedBytes += size;
    if (this.#loadedBytes > LIMITS.totalBytes) {
      throw new InputError(
        "too-large",
        `The values take more than the limit of ${LIMITS.totalBytes} bytes.`,
        {
          place: { file: this.tables.file },
        },
      );
    }
    return decodeValue(fetch(id), type);
  }
}
