import { readdirSync } from "node:fs";
import { join } from "node:path";
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { tableFromRows } from "../src";
import { writeParquetFile } from "../src/parquet";
import { scratchFolder } from "./inspect";

test("columns keep their types and their absent values", async () => {
  const path = join(scratchFolder(), "t.parquet");
  const columns = [
    { name: "step", values: Int32Array.of(1, 2) },
    { name: "power", values: Float64Array.of(0.1, Number.NaN) },
    { name: "name", values: ["Gävle", null] },
    { name: "mixed", values: [1, "a"] },
    { name: "on", values: [null, true] },
    { name: "single", values: Float64Array.of(0.1, 2) },
    { name: "date", values: Float64Array.of(0, 86_400_000) },
  ];
  await writeParquetFile(path, { name: "t", columns }, { types: { single: "float32", date: "timestamp" } });
  expect(await parquetReadObjects({ file: await asyncBufferFromFile(path) })).toEqual([
    { step: 1, power: 0.1, name: "Gävle", mixed: "1", on: null, single: Math.fround(0.1), date: new Date(0) },
    { step: 2, power: null, name: null, mixed: "a", on: true, single: 2, date: new Date(86_400_000) },
  ]);
});

test("each table of a stream is a row group", async () => {
  const path = join(scratchFolder(), "t.parquet");
  await writeParquetFile(
    path,
    [1, 2, 3].map((x) => tableFromRows("t", ["x"], [[x]])),
  );
  const file = await asyncBufferFromFile(path);
  expect((await parquetMetadataAsync(file)).row_groups).toHaveLength(3);
  expect(await parquetReadObjects({ file })).toEqual([{ x: 1 }, { x: 2 }, { x: 3 }]);
});

test("a stream that changes its types leaves no file", async () => {
  const folder = scratchFolder();
  const tables = [1, "a"].map((x) => tableFromRows("t", ["x"], [[x]]));
  await expect(writeParquetFile(join(folder, "t.parquet"), tables)).rejects.toThrow('cannot hold "a"');
  expect(readdirSync(folder)).toEqual([]);
});
