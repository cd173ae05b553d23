import { OutputFile, type WriteOptions } from "../files/output-file";
import { rowCount, type Table } from "../table";
import { encoderValues, inferType, type ParquetType, SCHEMA_BY_TYPE } from "./column-types";

export interface ParquetOptions extends WriteOptions {
  /** By column name. Other columns take the type of their values in the first table. */
  readonly types?: Readonly<Record<string, ParquetType>>;
}

const CELLS_IN_A_GROUP = 1 << 20;

interface Encoder {
  write(table: Table): void;
  finish(): void;
}

async function createEncoder(
  file: OutputFile,
  first: Table,
  given: ParquetOptions["types"] = {},
): Promise<Encoder> {
  // The library is ESM only, so CommonJS callers can load it in no other way.
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  const names = first.columns.map(({ name }) => name);
  const types = first.columns.map(({ name, values }) =>
    Object.hasOwn(given, name) ? given[name] : inferType(values),
  );
  const fields = names.map((name, at) => ({
    name,
    repetition_type: "OPTIONAL" as const,
    ...SCHEMA_BY_TYPE[types[at]],
  }));
  const bytes = new ByteWriter();
  const writer = new ParquetWriter({
    writer: bytes,
    schema: [{ name: "root", num_children: names.length }, ...fields],
  });
  const groupRows = Math.ceil(CELLS_IN_A_GROUP / Math.max(1, names.length));
  const drain = (): void => {
    file.write(new Uint8Array(bytes.buffer, 0, bytes.index));
    bytes.index = 0;
  };
  return {
    write(table) {
      if (table.columns.length !== names.length || table.columns.some(({ name }, at) => name !== names[at])) {
        throw new TypeError("Every table of a Parquet file must have the same columns.");
      }
      for (let start = 0, rows = rowCount(table); start < rows; start += groupRows) {
        const end = Math.min(rows, start + groupRows);
        const columnData = table.columns.map((column, at) => ({
          name: column.name,
          data: encoderValues(column, types[at], start, end),
          offsetIndex: false,
        }));
        writer.write({ columnData, rowGroupSize: groupRows });
        drain();
      }
    },
    finish() {
      writer.finish();
      drain();
    },
  };
}

/**
 * Writes one table, or a stream of tables with the same columns, as a Parquet file. Each table starts
 * a row group and is written before the next is asked for.
 *
 * @example
 * await writeParquetFile("flows.parquet", table, { types: { power: "float32" } });
 */
export async function writeParquetFile(
  path: string,
  tables: Table | Iterable<Table> | AsyncIterable<Table>,
  options: ParquetOptions = {},
): Promise<void> {
  const file = new OutputFile(path, options);
  try {
    let encoder: Encoder | undefined;
    for await (const table of "columns" in tables ? [tables] : tables) {
      encoder ??= await createEncoder(file, table, options.types);
      encoder.write(table);
    }
    encoder ??= await createEncoder(file, { name: "", columns: [] });
    encoder.finish();
    file.commit();
  } finally {
    file.close();
  }
}
