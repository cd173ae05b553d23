import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeGraf } from "@gridloom/graf-io";
import { expect, test } from "vitest";
import { unpackNumbers } from "../../../packages/report/src/page/packing";
import { examples, gridloom, scratchFolder } from "./gridloom";

async function runIsland(out, ...flags) {
  const finished = await gridloom("run", join(examples, "island"), "--out", out, "--json", ...flags);
  return finished.json();
}

const edit = (path, change) => writeFileSync(path, change(readFileSync(path, "utf8")));

test("a report rebuilt from saved results is the one that the run wrote", async () => {
  const out = scratchFolder();
  await runIsland(out);
  const page = join(out, "report.html");
  const original = readFileSync(page, "utf8");
  rmSync(page);
  expect((await gridloom("report", out)).stdout).toContain(page);
  expect(readFileSync(page, "utf8") === original).toBe(true);

  edit(join(out, "summary_costs.csv"), (csv) => `\ufeff${csv.replaceAll(",", ";").replaceAll(".", ",")}`);
  expect((await gridloom("report", out)).code).toBe(0);
  expect(readFileSync(page, "utf8") === original).toBe(true);

  const mine = join(out, "mine.html");
  writeFileSync(mine, "notes");
  expect(await gridloom("report", out, "--out", mine)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(mine, "utf8")).toBe("notes");
});

test("damaged results are refused with the cause", async () => {
  const folder = scratchFolder();
  const whole = join(folder, "whole");
  await runIsland(whole);
  const damages = [
    ["summary.json", (json) => json.slice(0, 50), "not valid JSON"],
    [
      "summary.json",
      (json) => json.replace('"gridloomResults": 1', '"gridloomResults": 99'),
      "newer release",
    ],
    ["summary.json", (json) => json.replace('"solves": [', '"solves": [7,'), "damaged: solves"],
    ["summary_steps.csv", (csv) => `${csv}2030,x,one,1\n`, '"one" is not a number'],
  ];
  for (const [file, change, cause] of damages) {
    const copy = join(folder, "copy");
    cpSync(whole, copy, { recursive: true });
    edit(join(copy, file), change);
    expect(await gridloom("report", copy)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
});

test("compare shows what differs, and lists a run with no solution", async () => {
  const folder = scratchFolder();
  const [base, dark, stuck, page] = ["base", "dark", "stuck", "compare.html"].map((name) =>
    join(folder, name),
  );
  const first = await runIsland(base);
  const second = await runIsland(dark, "--set", "asset.solar.investable=false");
  await runIsland(
    stuck,
    "--set",
    "asset.harbour.peak_demand=-1000",
    "--set",
    "asset.battery.investable=false",
  );
  expect(readFileSync(join(stuck, "report.html"), "utf8")).toContain("cannot all hold");

  const { runs, costs, capacity, diagnostics } = (
    await gridloom("compare", base, dark, stuck, "--json")
  ).json();
  expect(runs.map(({ run, status }) => `${run} ${status}`)).toEqual([
    "base optimal",
    "dark optimal",
    "stuck infeasible",
  ]);
  expect(runs[1].cost_change).toBe(second.totalCost - first.totalCost);
  const explained = costs.reduce((sum, row) => sum + row.dark - row.base, 0);
  expect(explained / runs[1].cost_change).toBeCloseTo(1, 5);
  // The island starts with 5 MW of solar, and its gas plant is the same in both.
  expect(capacity.find(({ entity }) => entity === "solar")).toMatchObject({ dark: 5, stuck: null });
  expect(capacity.map(({ entity }) => entity)).not.toContain("gas");
  expect(diagnostics).toMatchObject([{ code: "no-solution" }]);

  expect((await gridloom("compare", base, base, "--out", page)).stdout).toContain("Capacity: no difference");
  expect(readFileSync(page, "utf8")).toContain("Comparison of 2 runs");
});

test.each([
  [["compare", examples], "two or more"],
  [["compare", examples, examples], "holds no results"],
  [["report", join(examples, "island")], "gridloom run --out"],
])("%j is bad usage", async (argv, cause) => {
  expect(await gridloom(...argv)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test("a Graf file is drawn as its mean and bands", async () => {
  const folder = scratchFolder();
  const calendar = { stageType: "month", initialStage: 12, initialYear: 2030 };
  const header = { ...calendar, agents: ["North"], unit: "GWh", stages: 2, scenarios: 2, blocks: 2 };
  writeGraf(join(folder, "flow.hdr"), Float32Array.of(0, 0, 4, 6, 1, 1, 2, 20), header);
  expect((await gridloom("report", join(folder, "flow.hdr"), "--total", "stage")).code).toBe(0);

  const { axes, figures } = JSON.parse(
    /id="data">(.*?)<\/script>/.exec(readFileSync(join(folder, "flow.html"), "utf8"))[1],
  );
  expect(axes[0].steps).toEqual(["2030-12", "2031-01"]);
  // The scenarios add up to 0 and 10 in the first stage, and to 2 and 22 in the second.
  expect(
    Object.fromEntries(figures[0].series.map(({ name, values }) => [name, [...unpackNumbers(values, 2)]])),
  ).toEqual({
    lowest: [0, 2],
    "10th": [1, 4],
    mean: [5, 12],
    "90th percentile": [9, 20],
    highest: [10, 22],
  });
});
