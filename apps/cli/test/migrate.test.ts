import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { gridloom, scratchFolder } from "./gridloom";

async function setUp() {
  const folder = scratchFolder();
  const [dir, file] = ["migrations", "plants.sqlite"].map((name) => join(folder, name));
  for (const table of ["Configuration", "Plant"]) {
    const made = (await gridloom("migrate", "new", "--dir", dir, "--json")).json().folder;
    appendFileSync(join(made, "up.sql"), `CREATE TABLE ${table} (id INTEGER PRIMARY KEY);\n`);
    appendFileSync(join(made, "down.sql"), `DROP TABLE ${table};\n`);
  }
  return { dir, file, migrate: (verb, ...rest) => gridloom("migrate", verb, file, "--dir", dir, ...rest) };
}

it("goes up and down, with a backup, and tells the status", async () => {
  const { file, migrate } = await setUp();
  expect((await migrate("up", "--to", "1")).stdout).toBe(`${file} went from version 0 to 1.\n`);
  expect((await migrate("status")).stdout).toBe("Version  1\nLatest   2\nPending  2\n");
  const { backup, applied } = (await migrate("up", "--json")).json();
  expect([applied, existsSync(backup)]).toEqual([[2], true]);
  expect((await migrate("up")).stdout).toContain("already at version 2");
  expect((await migrate("down", "--no-backup", "--json")).json()).toMatchObject({ to: 1, backup: null });
  expect((await migrate("down", "--to", "0", "--json")).json().to).toBe(0);
});

it("exits 2 on bad usage, a missing file and a faulty script", async () => {
  const { dir, file, migrate } = await setUp();
  for (const argv of [["status"], ["down"], ["up", "--to", "9"], ["up", "--to", "1.5"]]) {
    expect((await migrate(...argv)).code).toBe(2);
  }
  expect(existsSync(file)).toBe(false);
  appendFileSync(join(dir, "2", "up.sql"), "DROP TABLE Plnt;");
  expect(await migrate("up")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/up\.sql:5 .*no such table: Plnt/),
  });
  expect((await migrate("status", "--json")).json().version).toBe(1);
  expect((await migrate("up", "--to", "0")).stderr).toContain("cannot go up to 0");
});

it("tests a chain", async () => {
  const { dir } = await setUp();
  expect((await gridloom("migrate", "test", "--dir", dir)).stdout).toContain(
    "each down script restores the schema",
  );
  writeFileSync(join(dir, "2", "down.sql"), "");
  expect(await gridloom("migrate", "test", "--dir", dir)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("table Plant is left behind"),
  });
});

it("creates a convention database from a chain, and backs it up", async () => {
  const { dir, file } = await setUp();
  expect((await gridloom("db", "create", file, "--migrations", dir, "--json")).json().version).toBe(2);
  await gridloom("migrate", "backup", file, `${file}.copy`);
  expect((await gridloom("db", "diff", file, `${file}.copy`)).stdout).toBe("No differences.\n");
});

it("warns when a script that was never filled in uses up a version", async () => {
  const { dir, migrate } = await setUp();
  await gridloom("migrate", "new", "--dir", dir);
  expect((await migrate("up", "--json")).json().diagnostics).toMatchObject([
    { code: "empty-migration", place: { file: join(dir, "3", "up.sql") } },
  ]);
});

it("leaves no empty file when the first script fails", async () => {
  const { dir, file, migrate } = await setUp();
  appendFileSync(join(dir, "1", "up.sql"), "CREATE TABEL Bus;");
  expect([(await migrate("up")).code, existsSync(file)]).toEqual([2, false]);
});
