import { readdirSync, readFileSync } from "node:fs";
import { rowCount, toRecords } from "@gridloom/tabular";
import { expect, it } from "vitest";
import {
  convertGraf,
  type GrafQuery,
  type GrafTable,
  type GrafTableOptions,
  openGraf,
  readGraf,
  writeGraf,
} from "../src";
import { refusal, scratch, writeXyz } from "./support";

function rows(path: string, query: GrafQuery & GrafTableOptions) {
  using reader = openGraf(path);
  return toRecords(reader.table(query));
}

it("gives a table with the file's own numbers", () => {
  const path = writeXyz(scratch()("a"), { blocks: [2, 2, 1] });
  expect(rows(path, { agents: ["Z", "X"], stages: [3, 1], scenarios: [2], dates: true })).toEqual([
    { stage: 1, scenario: 2, block: 1, date: "2030-01-01T00:00:00", Z: 12, X: 12001 },
    { stage: 1, scenario: 2, block: 2, date: "2030-01-01T00:00:00", Z: 12, X: 12002 },
    { stage: 3, scenario: 2, block: 1, date: "2030-03-01T00:00:00", Z: 32, X: 32001 },
  ]);
  expect(rows(path, { blocks: [2], scenarios: [1] }).map(({ X }) => X)).toEqual([11002, 21002]);
  expect(rows(path, { blocks: [2], stages: [3] })).toEqual([]);
  expect(refusal(() => rows(path, { scenarios: [3] })).message).toContain(
    "no scenario 3; the file has 1 to 2",
  );
});

it("keeps column names apart", () => {
  const path = writeXyz(scratch()("a"), { agents: ["stage", "stage (2)", "A"] });
  using reader = openGraf(path, { agents: ["stage", "stage (2)", "A", "A"] });
  expect(reader.table()).toMatchObject({ unit: "MW", agents: ["stage (2)", "stage (2) (2)", "A", "A (2)"] });
});

it("summarises scenarios", () => {
  const path = scratch()("a");
  writeGraf(path, [40, 10, 100, 20, 30, 1, Number.NaN, 1, 1, 1], {
    agents: ["A"],
    unit: "",
    stages: 2,
    scenarios: 5,
  });
  const statistics = ["mean", "min", "max", "median", "p10", "p87.5"] as const;
  const [first, second] = rows(path, { statistics });
  // Sorted: 10 20 30 40 100. p10 is at rank 0.4, so 14; p87.5 is at rank 3.5, so 70.
  expect(first).toEqual({
    stage: 1,
    block: 1,
    "A mean": 40,
    "A min": 10,
    "A max": 100,
    "A median": 30,
    "A p10": 14,
    "A p87.5": 70,
  });
  expect(Object.values(second).slice(2)).toEqual(statistics.map(() => null));
  expect(refusal(() => rows(path, { statistics: ["p101"] })).code).toBe("unknown-statistic");
});

it("adds up stages and calendar years before it summarises", () => {
  const path = writeXyz(scratch()("a"), { firstStage: 0, initialStage: 12 });
  // Z = 10 stage + scenario in each of 2 blocks. Stages 0 and 1 are in 2030, and stage 2 in 2031.
  expect(rows(path, { agents: ["Z"], total: "stage", scenarios: [2] }).map(({ Z }) => Z)).toEqual([
    4, 24, 44,
  ]);
  expect(rows(path, { agents: ["Z"], total: "year", statistics: ["max"], dates: true })).toEqual([
    { year: 2030, date: "2030-01-01T00:00:00", Z: 28 },
    { year: 2031, date: "2031-01-01T00:00:00", Z: 44 },
  ]);
});

it("streams stages that are larger than its buffers", async () => {
  const path = scratch()("a");
  const [blocks, scenarios] = [600_000, 4];
  const values = new Float32Array(blocks * scenarios).map((_, index) => index);
  writeGraf(path, values, { unit: "", stages: 1, blocks, scenarios });
  using reader = openGraf(path);
  const progress: number[] = [];
  const parts: GrafTable[] = [];
  const onProgress = ({ done, total }) => progress.push(done / total);
  for await (const part of reader.tables({ statistics: ["mean", "max"], onProgress })) parts.push(part);
  const column = (index: number) =>
    parts.flatMap(({ columns }) => Array.from(columns[index].values as Float64Array));
  expect([parts.length > 1, parts.reduce((sum, part) => sum + rowCount(part), 0), progress.at(-1)]).toEqual([
    true,
    blocks,
    1,
  ]);
  expect(column(2).every((mean, index) => mean === index + 1.5 * blocks)).toBe(true);
  expect(column(3).every((max, index) => max === index + 3 * blocks)).toBe(true);
  expect(rows(path, { total: "stage" })[0]["1"]).toBe((blocks * (blocks - 1)) / 2);
});

it("converts a selection, and says what it renumbered", async () => {
  const at = scratch();
  const path = writeXyz(at("a"));
  expect(
    (await convertGraf(path, at("b.csv"), { agents: ["X"], stages: [2, 3], scenarios: [2] })).diagnostics,
  ).toMatchObject([{ code: "renumbered" }]);
  expect(readFileSync(at("b.csv"), "latin1").split("\n")).toEqual([
    "Varies per block?       ,1,Unit,MW,2,1,2030",
    "Varies per sequence?    ,1",
    "# of agents             ,1",
    "Stag,Seq.,Blck,X",
    ...["2,1,1,22001", "2,1,2,22002", "3,1,1,32001", "3,1,2,32002", ""],
  ]);
  await expect(convertGraf(path, at("c"), { stages: [1, 3] })).rejects.toMatchObject({
    code: "gap-in-stages",
  });
});

it("converts a summary into a file with the right calendar and flags", async () => {
  const at = scratch();
  await convertGraf(writeXyz(at("a"), { hourly: true, initialStage: 12 }), at("b"), {
    agents: ["Z"],
    total: "year",
    statistics: ["mean"],
  });
  const { header, values } = readGraf(at("b"));
  expect(header).toMatchObject({
    stageType: "year",
    initialYear: 2030,
    initialStage: 1,
    hourly: false,
    variesByScenario: 0,
  });
  expect([...values]).toEqual([744 * 11.5, 744 * 21.5 + 672 * 31.5]);
});

it("converts names that are repeated, long or outside Latin-1", async () => {
  const at = scratch();
  const agents = ["Łódź", "A name of more than twenty-four bytes", "C"];
  writeXyz(at("a.csv"), { agents }, { encoding: "utf-8" });
  expect((await convertGraf(at("a.csv"), at("b"), { agents: [...agents, "C"] })).diagnostics).toMatchObject([
    { code: "written-as-utf-8" },
  ]);
  expect(readGraf(at("b")).header.agents).toEqual([...agents, "C"]);
});

it("leaves nothing behind when a conversion is stopped", async () => {
  const at = scratch();
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort(new Error("Stopped.")) };
  await expect(convertGraf(writeXyz(at("a.dat")), at("b"), options)).rejects.toThrow("Stopped.");
  expect(readdirSync(at())).toEqual(["a.dat"]);
});
