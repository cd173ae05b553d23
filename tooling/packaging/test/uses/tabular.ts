import { readColumns, tableFromRows } from "@gridloom/tabular";
import { readBytes, readCsvFile, writeCsvFile } from "@gridloom/tabular/files";
import { writeParquetFile } from "@gridloom/tabular/parquet";
import { formatWorkbook } from "@gridloom/tabular/xlsx";

export const expected = [61.5, "PK", "PAR1"];

export async function use(name: string) {
  const table = tableFromRows("costs", ["cost"], [[61.5]]);
  writeCsvFile(`${name}.csv`, table);
  await writeParquetFile(`${name}.parquet`, [table]);
  const { columns } = readColumns(readCsvFile(`${name}.csv`), { cost: { type: "number" } });
  const start = (bytes: Uint8Array, length: number) => String.fromCharCode(...bytes.subarray(0, length));
  return [columns.cost[0], start(formatWorkbook([table]), 2), start(readBytes(`${name}.parquet`), 4)];
}
