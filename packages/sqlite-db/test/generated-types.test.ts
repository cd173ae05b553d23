import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { toTypeScript } from "@gridloom/schema-conventions";
import ts from "typescript";
import { expect, it } from "vitest";
import { plants, scratchPath } from "./plants";

const RIGHT = [
  'db.create("Plant", { label: "gas", units: 2n, bus_id: 1, cost: Float64Array.of(1), tag: ["a"], date_built: new Date() })',
  'db.create("Plant", { label: "gas", offer: { date_time: ["2030"], block: [1], offer: [null] } })',
  'db.createMany("Bus", [{ label: "north" }])',
  'db.update("Plant", "gas", { bus_id: null, cost: [1, null] }, { resize: true })',
  'db.readScalar("Plant", "capacity", "gas") satisfies number | null',
  'db.readScalars("Plant", "capacity", { default: 0 }) satisfies number[]',
  'db.readVectors("Plant", "bus_link", { sentinels: true }) satisfies string[][]',
  'db.readElement("Plant", 1).tag satisfies string[]',
  'db.readMap("Plant", "bus_id") satisfies (number | null)[]',
  'db.readVectorMap("Plant", "bus_link")',
  'db.readSeriesAt("Plant", "price", "2030") satisfies (number | null)[]',
  'db.loadSeries("Plant", "price").numbersAt("2030")',
  'db.setSeriesValue("Plant", "offer", "gas", { date_time: "2030", block: 1 }, 5)',
  'db.setSeriesFiles("Plant", { outage: "outage.csv" })',
  "db.readConfiguration()?.value1 satisfies number | undefined",
  'createDatabase<Schema>("x", { schema: { sql: "" }, configuration: { value1: 1 } })',
  'createDatabase("x", { schema: { sql: "" }, configuration: { anything: 1 } }).count("Any")',
  'importCsv(db, "plants.csv", { collection: "Plant" })',
  "compareDatabases(db, loose)",
  'loose.create("Any", { name: "x", list: [1], group: { date_time: ["2030"], value: [1] } })',
  'loose.readScalars("Any", "name", { default: 0 })',
];

const WRONG = [
  'db.count("Plants")',
  'db.create("Plant", { capacity: 1 })',
  'db.create("Plant", { label: "gas", capcity: 1 })',
  'db.create("Bus", { label: "north", voltage: 1 })',
  'db.create("Plant", { label: "gas", capacity: "100" })',
  'db.create("Plant", { label: "gas", cost: 1 })',
  'db.create("Plant", { label: "gas", tag: "a" })',
  'db.create("Plant", { label: "gas", offer: { date_time: ["2030"], offer: [1] } })',
  'db.update("Plant", "gas", { units: null })',
  'db.readScalar("Plant", "cost", "gas")',
  'db.readScalar("Bus", "capacity", "north")',
  'db.readScalar("Plant", "capacity", "gas") satisfies number',
  'db.readScalars("Plant", "capacity", { default: "none" })',
  'db.readMap("Plant", "units")',
  'db.readSeriesAt("Plant", "capacity", "2030")',
  'db.readSeriesAt("Plant", "price", "2030") satisfies number[]',
  'db.setSeriesValue("Plant", "offer", "gas", { date_time: "2030" }, 5)',
  'db.setSeriesValue("Plant", "price", "gas", { date_time: "2030" }, "5")',
  'db.insertSeries("Plant", "state", "gas", { date_time: ["2030"], prize: [1] })',
  'db.deleteSeries("Plant", "steps", "gas")',
  'db.setSeriesFiles("Plant", { wind: "wind.csv" })',
  'importCsv(db, "plants.csv", { collection: "Plants" })',
];

it("make a wrong collection, attribute or value a compile error, and nothing else", () => {
  const file = scratchPath("program.ts");
  writeFileSync(join(dirname(file), "schema.ts"), toTypeScript(plants().schema));
  const lines = [
    'import { compareDatabases, createDatabase, importCsv, openDatabase } from "@gridloom/sqlite-db";',
    'import type { Schema } from "./schema";',
    'const [db, loose] = [openDatabase<Schema>("x"), openDatabase("x")] as const',
    ...RIGHT,
    ...WRONG,
  ];
  writeFileSync(file, lines.join(";\n"));
  const root = fileURLToPath(new URL("../../..", import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, "packages/sqlite-db/tsconfig.json"),
    {},
    ts.sys,
  );
  const program = ts.createProgram([file], options);
  const faults = [file, join(dirname(file), "schema.ts")].flatMap((path) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)),
  );
  const refused = faults.map(({ file, start, messageText }) =>
    file ? lines[file.getLineAndCharacterOfPosition(start).line] : messageText,
  );
  expect([...new Set(refused)]).toEqual(WRONG);
});
