import { existsSync, statSync } from "node:fs";
import { expect, it } from "vitest";
import { migrate, migrationStatus } from "../src";
import { CHAIN, column, open, saveChain, scratchDatabase, startProcess, tables } from "./chains";

const MANY_ROWS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 50000)";

it("leaves the last whole version when the process is killed in a step", async () => {
  const path = scratchDatabase();
  migrate(path, CHAIN, { to: 1 });
  open(path).exec("INSERT INTO plant VALUES (1, 'gas', 5)");
  const fatal = `PRAGMA user_version = 3; BEGIN; DELETE FROM plant; COMMIT;
    ${MANY_ROWS} INSERT INTO plant SELECT i, 'new', i FROM n; SELECT die();`;
  const folder = saveChain([CHAIN[0], CHAIN[1], { version: 3, up: fatal }]);

  const { code, stdout } = await (await startProcess(path, folder))();

  expect([code === 0, stdout]).toEqual([false, ""]);
  expect(existsSync(`${path}-journal`)).toBe(true);
  expect(statSync(path).size).toBeGreaterThan(500_000);
  expect(migrationStatus(path, folder).version).toBe(2);
  expect(tables(open(path))).toEqual(["plant", "reading"]);
  expect(column(open(path), "SELECT name FROM plant")).toEqual(["gas"]);
});

it("applies each step once when processes migrate at the same time", async () => {
  const path = scratchDatabase();
  const versions = [1, 2, 3, 4, 5, 6];
  const step = (version) =>
    `CREATE TABLE IF NOT EXISTS log (step); INSERT INTO log VALUES (${version}); ${MANY_ROWS} SELECT sum(i) FROM n`;
  const folder = saveChain(versions.map((version) => ({ version, up: step(version) })));

  const ready = await Promise.all([startProcess(path, folder), startProcess(path, folder)]);
  const results = (await Promise.all(ready.map((go) => go()))).map(({ stdout }) => JSON.parse(stdout));

  expect(results.map(({ to }) => to)).toEqual([6, 6]);
  expect(results.flatMap(({ applied }) => applied).sort()).toEqual(versions);
  expect(column(open(path), "SELECT step FROM log")).toEqual(versions);
});
