import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkDatabase } from "@gridloom/sqlite-db";
import { toRecords } from "@gridloom/tabular";
import { expect, it } from "vitest";
import { details } from "./models";
import { edit, GRAPH, NETWORK, opened, solved, written } from "./studies";

async function saveInProcess(...args) {
  const script = fileURLToPath(new URL("saving-process.ts", import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", script, ...args], {
    cwd: fileURLToPath(new URL("../../../..", import.meta.url)),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [printed] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
  return printed.join("").split(/\s+/).filter(Boolean).map(Number);
}

/** SQLite has no negative zero. */
const contentOf = (table) => ({ name: table.name, rows: JSON.stringify(toRecords(table)) });
const headersOf = ({ columns }) => columns.map(({ name, unit, headings }) => ({ name, unit, headings }));

it.each([NETWORK, GRAPH])("reads back all that a $formulation run gave", async (content) => {
  const path = await written(content);
  const result = await solved(path, content === GRAPH ? undefined : "today");
  const study = opened(path);
  const saved = study.readRun(study.saveRun(result, details));
  expect(saved).toMatchObject({
    ...details,
    id: 1,
    status: "optimal",
    totalCost: result.totalCost,
    solves: result.solves,
  });
  expect(saved.saved).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/);
  expect(Object.values(saved.summary).map(contentOf)).toEqual(Object.values(result.summary).map(contentOf));
  expect(saved.tables.map(contentOf)).toEqual([...result.tables()].map(contentOf));
  expect(saved.tables.map(headersOf)).toEqual([...result.tables()].map(headersOf));
  expect(checkDatabase(path, { strict: true })).toEqual([]);
});

it("keeps the type of each cell", async () => {
  const path = await written();
  const table = { name: "t", columns: [{ name: "c", values: [true, false, "1", 1, "", null, "true"] }] };
  const study = opened(path);
  study.saveRun({ ...(await solved(path, "today")), summary: null, tables: () => [table] }, details);
  expect(study.readRun()).toMatchObject({ summary: null, tables: [table] });
});

it("answers SQL, and forgets a deleted run whole", async () => {
  const path = await written();
  const study = opened(path);
  for (const scenario of ["today", "future"])
    study.saveRun(await solved(path, scenario), { ...details, scenario });
  const rows = (sql) => study.database.connection.prepare(sql).raw().all();
  expect(
    rows(
      "SELECT scenario, sum(power) FROM ResultDispatch JOIN Run ON Run.id = run_id WHERE entity = 'coal' GROUP BY run_id",
    ),
  ).toEqual([
    ["today", 180],
    ["future", 100],
  ]);
  expect(
    rows(`SELECT period, time, value FROM ResultCell
    WHERE run_id = 2 AND table_name = 'unit__outputNode__period__t' AND column_name = 'gas__town' ORDER BY row_number`),
  ).toEqual([
    ["p1", "t0001", 30],
    ["p1", "t0002", 70],
  ]);

  edit(path, "DELETE FROM Run WHERE id = 2");
  expect(checkDatabase(path)).toEqual([]);
  expect(() => study.readRun(2)).toThrow(/no saved run 2/);
  expect(study.saveRun(await solved(path, "today"), details)).toBe(3);
});

it("takes runs from several processes at once", { timeout: 120_000 }, async () => {
  const path = await written();
  const ids = (await Promise.all([1, 2, 3].map(() => saveInProcess(path, "save")))).flat();
  expect(ids.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 15 }, (_, at) => at + 1));
  const study = opened(path, { readOnly: true });
  for (const id of ids) expect(study.readRun(id).tables[0].columns[0].values).toHaveLength(2000);
});

it("is whole after a kill during a save, even to a reader", { timeout: 120_000 }, async () => {
  const path = await written();
  const before = readFileSync(path);
  expect(await saveInProcess(path, "die")).toEqual([]);
  expect(existsSync(`${path}-journal`)).toBe(true);
  expect(statSync(path).size).toBeGreaterThan(before.length);

  expect(opened(path, { readOnly: true }).runs()).toEqual([]);
  expect(readFileSync(path).equals(before)).toBe(true);
});
