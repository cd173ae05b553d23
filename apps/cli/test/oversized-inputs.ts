import { cpSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeGraf } from "@gridloom/graf-io";
import { createDatabase } from "@gridloom/sqlite-db";
import { smallDatabase } from "../../../packages/flextool-db/test/small-system";
import { map, Stored } from "../../../packages/flextool-db/test/spine-file";
import { zip } from "../../../packages/tabular/src/xlsx/zip";
import { examples } from "./gridloom";

const MIB = 2 ** 20;
const repeated = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join("");
const nested = (open, close) => `${open.repeat(1000)}1${close.repeat(1000)}`;

function file(folder, name, content, size?: number) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  return path;
}

/** The example island with one table replaced. */
const island = (name, text, size?: number) => (folder) => {
  cpSync(join(examples, "island"), folder, { recursive: true });
  file(folder, `${name}.csv`, text(), size);
  return ["run", folder];
};
const partition = (specification, text) =>
  island(
    "assets-rep-periods-partitions",
    () => `asset,milestone_year,rep_period,specification,partition\nwind,2030,1,${specification},${text()}\n`,
  );
const profiles = (rows, size?: number) =>
  island(
    "profiles-rep-periods",
    () => `profile_name,milestone_year,rep_period,timestep,value\n${rows()}`,
    size,
  );

const TOWN = "nodes:\n  town: {has_balance: true, inflow: -1}\n";
const yaml = (text, size?: number) => (folder) => ["run", file(folder, "model.yaml", text(), size)];
const rolling = (name, hours, more = "") =>
  `  ${name}: {solve_mode: rolling_window, rolling_solve_jump: ${hours}, rolling_solve_horizon: ${hours}${more}}\n`;
const series = (text) => (folder) => {
  file(folder, "load.csv", text());
  return yaml(() => "time: {steps: 2}\nprofiles:\n  load: {file: load.csv, column: load}\n")(folder);
};

const spine = (value) => () => ["run", smallDatabase({ values: [["node town", "annual_flow", value()]] })];

const workbook = (rows) => (folder) => {
  const relation = (type, target) =>
    `<Relationships><Relationship Id="a" Type="x/${type}" Target="${target}"/></Relationships>`;
  const sheets = ["scenario", "node_c", "unit_c"].map((name) => `<sheet name="${name}" r:id="a"/>`);
  const parts = zip([
    ["_rels/.rels", [relation("officeDocument", "xl/workbook.xml")]],
    ["xl/workbook.xml", [`<workbook><sheets>${sheets.join("")}</sheets></workbook>`]],
    ["xl/_rels/workbook.xml.rels", [relation("worksheet", "sheet.xml")]],
    ["xl/sheet.xml", ["<worksheet><sheetData>", ...rows(), "</sheetData></worksheet>"]],
  ]);
  return ["run", file(folder, "model.xlsx", Buffer.concat([...parts]))];
};
const lastCell = (row) => `<row r="${row}"><c r="XFD${row}"><v>1</v></c></row>`;

/** A Graf header with a 32-bit field replaced. */
const grafHeader = (offset, value) => (folder) => {
  writeGraf(join(folder, "a"), [1], { agents: ["North"], unit: "MW", stages: 1 });
  const header = readFileSync(join(folder, "a.hdr"));
  header.writeInt32LE(value, offset);
  return ["check", file(folder, "a.hdr", header)];
};
const grafCsv = (agents, rows) => (folder) => {
  const head = `Varies per block?,1,Unit,MW,2,1,2030\nVaries per sequence?,1\n# of agents,${agents}\n`;
  return ["check", file(folder, "a.csv", `${head}Stag,Seq.,Blck,North\n${rows()}`)];
};

const json = (value, size?: number) => (folder) => [
  "check",
  file(folder, "psrclasses.json", `{"PSRStudy":[{"a":${value()}}]}`, size),
];

const SCHEMA =
  "CREATE TABLE Configuration (id INTEGER PRIMARY KEY); CREATE TABLE Plant (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL);";
const schema = (text, size?: number) => (folder) => [
  ...["db", "create", join(folder, "a.sqlite")],
  ...["--schema", file(folder, "schema.sql", SCHEMA + text(), size)],
];
const imported = (text, size?: number) => (folder) => {
  createDatabase(join(folder, "a.sqlite"), { schema: { sql: SCHEMA } }).close();
  return ["db", "import", join(folder, "a.sqlite"), "Plant", file(folder, "a.csv", text(), size)];
};

/** What is wrong, the code it is refused with, and a function that writes it and gives the arguments. */
export const OVERSIZED = [
  ["a partition of 999999999x1", "invalid-partition", partition("math", () => "999999999x1")],
  [
    "a partition of five million blocks",
    "invalid-partition",
    partition("explicit", () => `${"1;".repeat(5e6)}1`),
  ],
  [
    "two billion timesteps",
    "out-of-range",
    island("rep-periods-data", () => "milestone_year,rep_period,num_timesteps\n2030,1,2000000000\n"),
  ],
  ["a profile value at timestep two billion", "profile-length", profiles(() => "town,2030,1,2000000000,1\n")],
  [
    "period two billion",
    "out-of-range",
    island("rep-periods-mapping", () => "milestone_year,period,rep_period,weight\n2030,2000000000,1,1\n"),
  ],
  ["a table of over 256 MiB", "too-large", profiles(() => "", 256 * MIB + 1)],
  ["a table of over 50 million cells", "too-large", profiles(() => "a,1,1,1,1\n".repeat(10_000_001))],
  ["a table of over a million columns", "too-large", profiles(() => "1,".repeat(1_000_001))],
  ["a cell of 100 MiB", "too-large", profiles(() => `town,2030,1,1,${"9".repeat(100 * MIB)}\n`)],
  ["a quotation mark left open for 20 MiB", "too-large", profiles(() => `"${"a".repeat(20 * MIB)}`)],
  ["a series of over 50 million rows", "too-large", series(() => `load\n${"1\n".repeat(50_000_001)}`)],
  ["an import of over 256 MiB", "too-large", imported(() => "label\n", 256 * MIB + 1)],

  ["two billion steps", "too-large", yaml(() => `time: {steps: 2000000000}\n${TOWN}`)],
  [
    "millions of rolling windows",
    "too-many-windows",
    yaml(
      () =>
        `time: {steps: 900000}\n${TOWN}solves:\n${repeated(5, (i) => rolling(`s${i}`, 1))}model: {solves: [s0, s1, s2, s3, s4]}\n`,
    ),
  ],
  [
    "nested windows that multiply",
    "too-many-windows",
    yaml(
      () =>
        `time: {steps: 900000}\n${TOWN}solves:\n${rolling("week", 168, ", contains_solves: [hour]")}${rolling("hour", 1)}model: {solves: [week]}\n`,
    ),
  ],
  [
    "an alias bomb",
    "too-large",
    yaml(() => `a0: &a0 [1]\n${repeated(30, (i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]\n`)}`),
  ],
  ["YAML of over 16 MiB", "too-large", yaml(() => TOWN, 16 * MIB + 1)],
  ["YAML of over 300,000 lines", "too-large", yaml(() => TOWN + "# a\n".repeat(300_000))],
  ["YAML of over 300,000 items", "too-large", yaml(() => `time: [${"1,".repeat(300_001)}]`)],
  [
    "YAML of over 100,000 entities",
    "too-large",
    yaml(() => `nodes:\n${repeated(100_001, (i) => `  n${i}: {}\n`)}`),
  ],
  [
    "YAML of over 100,000 entities and links, spread over alternatives",
    "too-large",
    yaml(
      () =>
        `alternatives:\n${repeated(1001, (i) => `  a${i}:\n    units:\n${repeated(50, (j) => `      u${j}: {outputs: town}\n`)}`)}`,
    ),
  ],
  ["YAML nested a thousand deep", "too-deep", yaml(() => `time: ${nested("{a: ", "}")}`)],
  [
    "YAML with a text of 15 MiB",
    "invalid-type",
    yaml(() => `${TOWN}time: {steps: "${"a".repeat(15 * MIB)}"}`),
  ],

  [
    "Spine maps nested a thousand deep",
    "too-deep",
    spine(() => Array.from({ length: 1000 }).reduce((inner) => map({ key: inner }), 1)),
  ],
  ["a Spine value of over 64 MiB", "too-large", spine(() => new Stored("map", " ".repeat(64 * MIB + 1)))],
  ["a workbook that inflates a thousandfold", "too-large", workbook(() => Array(100).fill(" ".repeat(MIB)))],
  ["a workbook with cell XFD1048576", "no-scenario", workbook(() => [lastCell(1_048_576)])],
  [
    "a workbook with column XFD in every row",
    "too-large",
    workbook(() => [repeated(50_000, (i) => lastCell(i + 1))]),
  ],

  ["a Graf header with two billion agents", "bad-graf-header", grafHeader(28, 2e9)],
  ["a Graf header with two billion stages", "bad-graf-header", grafHeader(20, 2e9)],
  ["a Graf header that claims a million agents", "truncated-graf-header", grafHeader(28, 1e6)],
  ["Graf CSV with two billion agents", "bad-graf-header", grafCsv(2e9, () => "1,1,1,1\n")],
  [
    "Graf CSV that claims 10^18 records",
    "missing-record",
    grafCsv(1, () => "1,1,1,1\n999999,999999,999999,1\n"),
  ],
  ["Graf CSV with a line of 40 MiB", "too-large", grafCsv(1, () => `1,1,1,${"1".repeat(40 * MIB)}`)],

  ["JSON nested a thousand deep", "too-deep", json(() => nested('{"a":', "}"))],
  ["JSON of over 256 MiB", "too-large", json(() => "1", 256 * MIB + 1)],
  ["JSON of over a million objects", "too-large", json(() => `[${"{},".repeat(1e6)}{}]`)],
  ["JSON of over 25 million values", "too-large", json(() => `[${"0.125,".repeat(25_000_001)}0]`)],

  ["a schema of over 4 MiB", "too-large", schema(() => "", 4 * MIB + 1)],
  ["a schema of over 50,000 statements", "schema-too-large", schema(() => "SELECT 1;".repeat(50_000))],
  [
    "a schema of over 2,000 tables",
    "schema-too-large",
    schema(() => repeated(2000, (i) => `CREATE TABLE T${i} (id INTEGER PRIMARY KEY);`)),
  ],
  [
    "a migration of over 64 MiB",
    "too-large",
    (folder) => {
      file(folder, "steps/1/up.sql", SCHEMA, 64 * MIB + 1);
      file(folder, "steps/1/down.sql", "DROP TABLE Plant;");
      return ["migrate", "up", join(folder, "a.sqlite"), "--dir", join(folder, "steps")];
    },
  ],
] as const;
