import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { start } from "./built-command";
import { scratchFolder } from "./gridloom";
import { canStartSlurm, startSlurm } from "./slurm-cluster";
import { gasStudy } from "./studies";

const isRequired = process.env.CI === "true" && process.getuid?.() === 0;

describe("gridloom batch --executor slurm", () => {
  if (!canStartSlurm && !isRequired) {
    console.warn("Skipped the Slurm tests: they need slurmctld and slurmd on PATH, and root.");
    return void it.skip("needs Slurm");
  }

  let cluster: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => {
    cluster = await startSlurm();
  });
  afterAll(() => cluster?.stop());

  function setUp() {
    const folder = scratchFolder();
    const input = gasStudy(folder);
    const begin = (out, ...flags) =>
      start(["batch", input, "--out", join(folder, out), "--json", ...flags], {
        cwd: folder,
        env: cluster.env,
      });
    const batch = async (...flags) => {
      const ended = await begin(...flags).ended;
      return { ...ended, ...ended.json() };
    };
    return { folder, begin, batch };
  }
  const statuses = ({ runs }) => runs.map(({ status }) => status);
  const queue = (format) => cluster.call("squeue", "-h", "-r", "-o", format).split("\n").filter(Boolean);

  it("gives the same objectives as a local batch, though the waiting process is killed", async () => {
    const { folder, begin, batch } = setUp();
    const first = begin("on 100% $slurm", "--executor", "slurm", "--jobs", "1");
    await vi.waitUntil(() => queue("%T").includes("RUNNING"), { timeout: 120_000, interval: 50 });
    first.child.kill("SIGKILL");
    await first.ended;
    const onSlurm = await batch("on 100% $slurm", "--executor", "slurm", "--jobs", "1");
    const local = await batch("local");
    const answers = ({ runs }) => runs.map(({ name, status, objective }) => [name, status, objective]);
    expect(onSlurm.code, onSlurm.stderr).toBe(0);
    expect(answers(onSlurm)).toEqual(answers(local));
    expect(readdirSync(folder, { recursive: true }).filter((name) => /(^|\/)pwned$/.test(name))).toEqual([]);
  });

  it("splits at the array limit, returns at once, reports cancelled tasks and picks them up", async () => {
    const { batch } = setUp();
    const held = [
      "out",
      "--executor",
      "slurm",
      "--partition",
      "paused",
      "--time",
      "5",
      "--memory",
      "300M",
      "--jobs",
      "2",
      "--no-wait",
    ];
    expect(statuses(await batch(...held))).toEqual(["queued", "queued", "queued", "queued"]);
    await batch(...held);
    expect(queue("%K %P %l %m").sort()).toEqual([0, 0, 1, 2].map((task) => `${task} paused 5:00 300M`));
    expect(cluster.call("scontrol", "show", "job")).toContain("ArrayTaskThrottle=2");

    cluster.call("scancel", "--me");
    const collected = await batch("out", "--collect");
    expect([collected.code, ...statuses(collected)]).toEqual([3, "failed", "failed", "failed", "failed"]);
    expect(collected.runs[0].message).toMatch(/cancelled/i);
    expect(statuses(await batch("out", "--executor", "slurm"))).toEqual([
      "optimal",
      "optimal",
      "optimal",
      "optimal",
    ]);
  });

  it("passes on Slurm's own refusal", async () => {
    const { code, stderr } = await setUp().batch("out", "--executor", "slurm", "--partition", "absent");
    expect([code, stderr]).toEqual([3, expect.stringContaining("invalid partition")]);
  });
});
