import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ProgressBar } from "../src/output/progress-bar";
import { childrenOf, start } from "./built-command";
import { examples, gridloom, scratchFolder } from "./gridloom";
import { costAt, gasStudy } from "./studies";

const island = join(examples, "island");
const base = (folder, options) => [gasStudy(folder, options), "--scenario", "base"];
const isLinux = process.platform === "linux";

/** A program on PATH that runs this shell text. */
function program(folder, name, text) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  return { ...process.env, PATH: `${folder}:${process.env.PATH}`, TMPDIR: folder };
}

describe("usage", () => {
  it.each([
    [[]],
    [["rn"]],
    [["run"]],
    [["run", island, "--mip-gap", "small"]],
    [["run", island, "--solver", "x"]],
  ])("exits with 2 for %j, and still prints one JSON object", async (argv) => {
    const { code, json } = await gridloom(...argv, "--json");
    expect([code, json().status, json().diagnostics[0].code]).toEqual([2, "error", "usage"]);
  });

  it("names a missing or unknown input, with a stack only under --verbose", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "notes.txt"), "Hello.");
    const missing = await gridloom("run", join(folder, "absent"), "--json");
    expect(missing.json()).toMatchObject({
      objective: null,
      solves: [],
      diagnostics: [{ code: "file-not-found" }],
    });
    expect(missing.stderr).not.toContain("    at ");
    const unknown = await gridloom("run", join(folder, "notes.txt"), "--verbose");
    expect(unknown.code).toBe(2);
    expect(unknown.stderr).toMatch(/ {4}at .*not an input that Gridloom knows/s);
  });

  it("recognises an input by its content, whatever its name", async () => {
    const folder = scratchFolder();
    cpSync(gasStudy(folder), join(folder, "model.sqlite"));
    expect((await gridloom("info", join(folder, "model.sqlite"), "--json")).json().format).toBe("yaml-model");
  });
});

describe("gridloom run", () => {
  it("prints the fields of the contract, and writes nothing without --out", async () => {
    const folder = scratchFolder();
    const { code, json } = await start(["run", ...base(folder), "--json"], { cwd: folder }).ended;
    const number = expect.any(Number);
    expect(code).toBe(0);
    expect(json()).toMatchObject({
      status: "optimal",
      objective: costAt(50),
      solves: [
        { name: expect.any(String), status: "optimal", objective: costAt(50), rows: number, columns: number },
      ],
      diagnostics: [],
      seconds: { read: number, build: number, solve: number, write: 0 },
    });
    expect(readdirSync(folder)).toEqual(["gas.yaml"]);
  });

  it("replaces an earlier run's results, and nothing of the user's", async () => {
    const folder = scratchFolder();
    const out = join(folder, "out");
    await gridloom("run", ...base(folder), "--out", out);
    writeFileSync(join(out, "notes.txt"), "mine");
    expect((await gridloom("run", island, "--out", out)).code).toBe(0);
    const { files } = JSON.parse(readFileSync(join(out, "summary.json"), "utf8"));
    expect(readdirSync(out).sort()).toEqual([...files, "notes.txt"].sort());

    writeFileSync(join(out, "summary.json"), "mine");
    expect((await gridloom("run", island, "--out", out)).code).toBe(2);
    expect(readFileSync(join(out, "summary.json"), "utf8")).toBe("mine");
    expect((await gridloom("run", island, "--out", out, "--force")).code).toBe(0);
  });

  it("writes the problem without solving it", async () => {
    const file = join(scratchFolder(), "island.lp");
    const flags = ["run", island, "--build-only", "--write-model", file, "--json"];
    expect((await gridloom(...flags)).json()).toMatchObject({ status: "built", objective: null });
    expect(readFileSync(file, "utf8")).toMatch(/^Minimize.*End\n$/s);
    expect((await gridloom(...flags)).code).toBe(2);
  });

  it("does not load SQLite for a Tulipa folder", async () => {
    const folder = scratchFolder();
    const probe = join(folder, "probe.cjs");
    writeFileSync(probe, "process.on('exit', () => console.error(Object.keys(require.cache).join()))");
    const { code, stderr } = await start(["run", island, "--out", join(folder, "out")], {
      nodeArguments: ["-r", probe],
    }).ended;
    expect([code, stderr.includes("probe.cjs"), stderr.includes("sqlite")]).toEqual([0, true, false]);
  });
});

describe("a model that asks for CPLEX", () => {
  const extra = (precommand) => `solves:\n  year: {solver: cplex, solver_precommand: ${precommand}}\n`;

  it("falls back to the built-in solver, unless the user asked for it", async () => {
    vi.stubEnv("PATH", "");
    onTestFinished(() => void vi.unstubAllEnvs());
    const input = base(scratchFolder(), { extra: "solves:\n  year: {solver: cplex}\n" });
    expect((await gridloom("run", ...input, "--json")).json()).toMatchObject({
      objective: costAt(50),
      diagnostics: [{ code: "solver-replaced" }],
    });
    const asked = await gridloom("run", ...input, "--solver", "cplex", "--json");
    expect([asked.code, asked.json().diagnostics[0].code]).toEqual([3, "solver-not-found"]);
  });

  it.runIf(isLinux)("starts its precommand only when allowed", async () => {
    const folder = scratchFolder();
    const called = join(folder, "called");
    const env = program(folder, "licence", `printf '%s|' "$@" > ${called}`);
    const input = base(folder, { extra: extra(`licence "two words"`) });
    expect((await start(["run", ...input], { env }).ended).stderr).toContain("--allow-solver-commands");
    expect(existsSync(called)).toBe(false);
    await start(["run", ...input, "--allow-solver-commands"], { env }).ended;
    expect(readFileSync(called, "utf8")).toMatch(/^two words\|cplex\|-c\|read\|model.mps\|/);
  });
});

describe.runIf(isLinux)("mishaps", () => {
  it("stops on Ctrl-C, kills the solver and leaves nothing behind", async () => {
    const folder = scratchFolder();
    const env = program(folder, "cbc", "exec sleep 600");
    const { child, ended } = start(["run", island, "--solver", "cbc", "--out", join(folder, "out")], { env });
    const solver = await vi.waitUntil(() => childrenOf(child.pid)[0], { timeout: 120_000 });
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining("Stopped.") });
    expect(readdirSync(folder)).toEqual(["cbc"]);
    const isGone = () =>
      !existsSync(`/proc/${solver}`) || readFileSync(`/proc/${solver}/stat`, "utf8").includes(") Z");
    await vi.waitUntil(isGone, { timeout: 60_000 });
  });

  it("finishes quietly when the reader of its output has gone", async () => {
    const out = join(scratchFolder(), "out");
    const { child, ended } = start(["run", island, "--out", out]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
    expect(existsSync(join(out, "summary.json"))).toBe(true);
  });

  it("says when standard output is a full disk", async () => {
    const full = openSync("/dev/full", "w");
    onTestFinished(() => closeSync(full));
    const { code, stderr } = await start(["info", island], { stdio: ["ignore", full, "pipe"] }).ended;
    expect([code, stderr]).toEqual([3, expect.stringContaining("the disk is full")]);
  });

  it("refuses a result folder that is a file before solving", async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, "a"));
    writeFileSync(join(folder, "a", "out"), "mine");
    const { code, stderr } = await gridloom("run", island, "--out", join(folder, "a", "out"), "--verbose");
    expect([code, stderr.includes("not a folder"), stderr.includes("Running HiGHS")]).toEqual([
      2,
      true,
      false,
    ]);
  });
});

it("draws a progress bar with the time left, on a terminal only", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const drawn = [80, null].map((width) => {
    const lines = [];
    const bar = new ProgressBar({ err: (text) => lines.push(text), width });
    vi.advanceTimersByTime(10_000);
    bar.update("roll_1", 1, 4);
    return lines.join("");
  });
  expect(drawn).toEqual([expect.stringContaining("██████░░░░░░░░░░░░░░░░░░ 1/4  30 s left  roll_1"), ""]);
});
