import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeGraf } from "@gridloom/graf-io";
import { run } from "@gridloom/runner";
import Sqlite from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { builtCommand, start } from "./built-command";
import { examples, gridloom, scratchFolder } from "./gridloom";

const SCHEMA = `PRAGMA user_version = 1;
CREATE TABLE Configuration (id INTEGER PRIMARY KEY);
CREATE TABLE Plant (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL);`;

/** A folder with an input of each kind. In a command line, `@name` is a path in it. */
async function setUp() {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  const argv = (line) => line.split(" ").map((word) => (word[0] === "@" ? at(word.slice(1)) : word));
  const call = (line) => gridloom(...argv(line), "--json");
  cpSync(join(examples, "island"), at("island"), { recursive: true });
  cpSync(join(examples, "minimal.yaml"), at("model.yaml"));
  mkdirSync(at("steps/1"), { recursive: true });
  for (const name of ["schema.sql", "steps/1/up.sql"]) writeFileSync(at(name), SCHEMA);
  writeFileSync(at("plants.csv"), "label\ngas\n");
  for (const name of ["flow.dat", "pair.hdr"])
    writeGraf(at(name), [1, 2], { agents: ["North"], unit: "MW", stages: 2 });
  await call("db create @plants.sqlite --schema @schema.sql");
  const contents = () =>
    readdirSync(folder, { recursive: true })
      .sort()
      .map((name) => [name, statSync(at(name)).isFile() && readFileSync(at(name), "latin1")]);
  return { at, argv, call, contents };
}

it.each([
  "convert @model.yaml @model.yaml",
  "convert @flow.dat @flow.dat --stages 1",
  "convert @pair.hdr @pair.bin --stages 1",
  "report @flow.dat --out @flow.dat",
  "db export @plants.sqlite Plant @plants.sqlite",
  "db types @schema.sql --out @schema.sql",
  "db create @schema.sql --schema @schema.sql",
])("never writes over its own input: %s --force", async (line) => {
  const { call, contents } = await setUp();
  const before = contents();
  const { code, json } = await call(`${line} --force`);
  expect([code, json().diagnostics[0].code]).toEqual([2, "same-file"]);
  expect(contents()).toEqual(before);
});

it.each(["run", "batch"])("%s does not take an empty --out for the current folder", async (command) => {
  const cwd = scratchFolder();
  const argv = [builtCommand, command, join(examples, "minimal.yaml"), "--out", ""];
  expect([spawnSync(process.execPath, argv, { cwd }).status, readdirSync(cwd)]).toEqual([2, []]);
});

it("points from a near miss to the input that was meant", async () => {
  const { at, call } = await setUp();
  writeFileSync(at("empty.sqlite"), "");
  const hintOf = async (name) => (await call(`run @${name}`)).json().diagnostics[0].hint;
  expect(await hintOf("island/asset.csv")).toBe(`For a Tulipa study, name its folder: ${at("island")}`);
  expect(await hintOf("empty.sqlite")).toBe("The file is empty.");
  await call("init @new");
  expect(await hintOf("new")).toContain(at("new/model.yaml"));
});

it("knows a Graf .dat file by its content, even if the size of its header reads as a brace", async () => {
  const { at, call } = await setUp();
  cpSync(at("flow.dat"), at("flow"));
  expect(readFileSync(at("flow"), "latin1")[0]).toBe("{");
  expect((await call("info @flow")).json().format).toBe("graf");
});

it("saves a run once another program lets go of the study, and stays awake meanwhile", async () => {
  const { at, call } = await setUp();
  await call("convert @model.yaml @study.sqlite");
  const other = new Sqlite(at("study.sqlite")).exec("BEGIN IMMEDIATE");
  onTestFinished(() => void other.close());
  // The timer fires only if the wait lets the event loop turn.
  const onProgress = ({ name }) => void (name.startsWith("waiting") && setTimeout(() => other.close()));
  expect((await run(at("study.sqlite"), { save: true, onProgress })).savedRun).toBeTruthy();
});

it.skipIf(process.platform === "win32")(
  "answers Ctrl-C in the middle of a SQL statement, and the step is undone",
  async () => {
    const { at, argv, call } = await setUp();
    const endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n;";
    mkdirSync(at("steps/2"));
    writeFileSync(at("steps/2/up.sql"), `INSERT INTO Plant (label) VALUES ('gas'); ${endless}`);
    const { child, ended } = start(argv("migrate up @plants.sqlite --dir @steps --no-backup"));
    onTestFinished(() => void child.kill("SIGKILL"));
    await vi.waitUntil(() => existsSync(at("plants.sqlite-journal")), { timeout: 60_000 });
    child.kill("SIGINT");
    expect([(await ended).stderr, child.signalCode]).toEqual([
      "Stopped. No database keeps an unfinished change.\n",
      "SIGINT",
    ]);
    expect((await call("db show @plants.sqlite Plant")).json().elements).toEqual([]);
  },
);

it("prints and exits alike when a write runs on a thread of its own", async () => {
  const { argv } = await setUp();
  const refused = argv("db set @plants.sqlite Plnat gas --create");
  const { code, stdout, stderr } = await gridloom(...refused);
  expect(await start(refused).ended).toMatchObject({ code, stdout, stderr });
  const done = await start(argv("db import @plants.sqlite Plant @plants.csv --json")).ended;
  expect([code, done.code, done.json().status]).toEqual([2, 0, "ok"]);
});

describe.runIf(process.platform === "linux")("when no file may grow", () => {
  it.each([
    "run @model.yaml --out @out/results",
    "convert @island @copy --format tulipa",
    "convert @island @study.sqlite",
    "convert @flow.dat @copy.hdr",
    "report @flow.dat",
    "batch @model.yaml --out @out",
    "init @new",
    "db create @new.sqlite --schema @schema.sql",
    "db import @plants.sqlite Plant @plants.csv",
    "db export @plants.sqlite Plant @plants.csv --force",
    "migrate up @new.sqlite --dir @steps",
  ])("%s says so and leaves nothing behind", async (line) => {
    const { argv, contents } = await setUp();
    const before = contents();
    const limited = ["-c", 'ulimit -f 0 && exec "$@"', "sh", process.execPath, builtCommand];
    const { status, stdout } = spawnSync("sh", [...limited, ...argv(line), "--json"], { encoding: "utf8" });
    expect([status, JSON.parse(stdout).diagnostics[0].code]).toEqual([
      3,
      expect.stringMatching(/^(disk-full|file-error)$/),
    ]);
    expect(contents()).toEqual(before);
  });
});
