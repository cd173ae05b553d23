import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { connect } from "../src";

/** The third rebuilds `plant`, which `reading` refers to, in the way that real chains do. */
export const CHAIN = [
  {
    version: 1,
    up: "PRAGMA user_version = 1;\nCREATE TABLE plant (id INTEGER PRIMARY KEY, name TEXT, size INTEGER);",
    down: "PRAGMA user_version = 0;\nDROP TABLE plant;",
  },
  {
    version: 2,
    up: "CREATE TABLE reading (plant INTEGER REFERENCES plant(id) ON DELETE CASCADE, value REAL);",
    down: "DROP TABLE reading;",
  },
  { version: 3, up: rebuild("REAL"), down: rebuild("INTEGER") },
];

function rebuild(type) {
  return `PRAGMA foreign_keys = OFF;
    CREATE TABLE plant_new (id INTEGER PRIMARY KEY, name TEXT, size ${type});
    INSERT INTO plant_new SELECT * FROM plant;
    DROP TABLE plant;
    ALTER TABLE plant_new RENAME TO plant;
    PRAGMA foreign_keys = ON;`;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const scratchDatabase = () => join(scratchFolder(), "plants.sqlite");

export function saveChain(chain, encode = (sql) => sql) {
  const folder = scratchFolder();
  for (const { version, ...scripts } of chain) {
    mkdirSync(join(folder, String(version)));
    for (const [name, sql] of Object.entries(scripts))
      writeFileSync(join(folder, String(version), `${name}.sql`), encode(sql));
  }
  return folder;
}

export function open(path) {
  const connection = connect(path);
  onTestFinished(() => connection.close());
  return connection;
}

export const column = (connection, sql) => connection.prepare(sql).pluck().all();
export const tables = (connection) => column(connection, "SELECT name FROM sqlite_master ORDER BY name");

/** Starts `migrating-process.ts`, and waits until it is ready. `go` lets it migrate and waits for its end. */
export async function startProcess(...args) {
  const script = fileURLToPath(new URL("migrating-process.ts", import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", script, ...args], {
    cwd: fileURLToPath(new URL("../../..", import.meta.url)),
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  await Promise.race([once(child.stdout, "data"), closed]);
  return async function go() {
    const printed = child.stdout.toArray();
    child.stdin.end();
    const [code] = await closed;
    return { code, stdout: (await printed).join("") };
  };
}
