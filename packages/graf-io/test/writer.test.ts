import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { createGraf, type GrafLayout, openGraf, readGraf, writeGraf } from "../src";
import { refusal, scratch, writeXyz } from "./support";

const LAYOUT = { agents: ["A", "B"], unit: "MW", stages: 3 };

describe.each(["hdr", "dat", "csv"])("a writer of .%s", (form) => {
  it("fills what was not written with zeros, and says so", () => {
    const path = scratch()(`a.${form}`);
    const writer = createGraf(path, LAYOUT);
    writer.write([1, 2], 1);
    writer.write([3, 4], 2);
    expect(existsSync(path)).toBe(false);
    expect(writer.close()).toMatchObject([
      { code: "incomplete-graf", message: expect.stringContaining("2 of 3") },
    ]);
    expect([...readGraf(path).values]).toEqual([1, 2, 3, 4, 0, 0]);
  });

  it("leaves the old file as it was when it is abandoned", () => {
    const at = scratch();
    const path = writeXyz(at(`a.${form}`));
    const before = readdirSync(at());
    expect(() => {
      using writer = createGraf(path, LAYOUT, { force: true });
      writer.write([1, 2], 1);
      throw new Error("The model failed.");
    }).toThrow("The model failed.");
    expect(readdirSync(at())).toEqual(before);
    expect(readGraf(path).values[0]).toBe(11001);
  });

  it("replaces a file only when forced", () => {
    const at = scratch();
    const path = writeXyz(at(`a.${form}`));
    const before = readdirSync(at());
    expect(refusal(() => createGraf(path, LAYOUT)).code).toBe("file-exists");
    writeGraf(path, [1, 2, 3, 4, 5, 6], LAYOUT, { force: true });
    expect([readGraf(path).values[0], readdirSync(at())]).toEqual([1, before]);
  });
});

it("does not replace a lone body either", () => {
  const at = scratch();
  writeFileSync(at("a.bin"), "mine");
  expect(refusal(() => createGraf(at("a"), LAYOUT)).code).toBe("file-exists");
  expect([readdirSync(at()), readFileSync(at("a.bin"), "utf8")]).toEqual([["a.bin"], "mine"]);
});

it("counts a rewritten record once", () => {
  const at = scratch();
  const writer = createGraf(at("a"), LAYOUT);
  for (const value of [1, 2, 3]) writer.write([value, value], 2);
  expect(writer.close()[0].message).toContain("1 of 3");
  expect([statSync(at("a.bin")).size, ...readGraf(at("a")).values]).toEqual([24, 0, 0, 3, 3, 0, 0]);
});

it("refuses bad records and carries on", () => {
  const at = scratch();
  using writer = createGraf(at("a"), LAYOUT);
  expect(refusal(() => writer.write([1], 1)).code).toBe("wrong-length");
  expect(refusal(() => writer.write([1, 2], 4)).code).toBe("no-such-record");
  expect(refusal(() => writer.write([1, 1e39], 1)).code).toBe("value-too-large");
  expect(refusal(() => writer.write([1, null as never], 1)).code).toBe("not-a-number");
  using csv = createGraf(at("b.csv"), LAYOUT);
  csv.write([1, 2], 2);
  expect(refusal(() => csv.write([1, 2], 1)).code).toBe("record-out-of-order");
});

it.each<[Partial<GrafLayout>, string]>([
  [{ agents: [] }, "number of agents is 0"],
  [{ agents: ["A", "A "] }, '"A" is given more than once'],
  [{ agents: ["A".repeat(25)] }, "25 bytes, but at most 24"],
  [{ unit: "US$/MWh." }, "8 bytes, but at most 7"],
  [{ stages: 0 }, "number of stages is 0"],
  [{ scenarios: 1e9 }, "number of scenarios is 1000000000"],
  [{ blocks: 1e6 }, "number of blocks is 1000000"],
  [{ blocks: [1, 2] }, "2 block counts for 3 stages"],
  [{ variesByBlock: 4 }, "varies-by-block flag is 4"],
  [{ variesByBlock: 0, blocks: 2 }, "does not vary by block"],
  [{ variesByBlock: 0, hourly: true }, "does not vary by block"],
  [{ variesByScenario: 0, scenarios: 2 }, "does not vary by scenario"],
  [{ initialStage: 13 }, "initial stage is 13"],
  [{ initialYear: 0 }, "initial year is 0"],
  [{ hourly: true, stepsPerHour: 5 }, "5 steps an hour"],
  [{ hourly: true, blocks: 744 }, "time steps in each stage"],
  [{ stepsPerHour: 2 }, "Only an hourly file"],
  [{ stageType: "monht" as never }, 'Did you mean "month"?'],
])("refuses the layout %j", (change, message) => {
  const at = scratch();
  expect(refusal(() => createGraf(at("a"), { ...LAYOUT, ...change })).message).toContain(message);
  expect(readdirSync(at())).toEqual([]);
});

describe("a four-dimensional array", () => {
  const agents = ["Agent 1", "Agent 2", "Agent 3", "Agent 4", "Agent 5"];
  const layout = { unit: "H", blocks: 3, scenarios: 2, stages: 4, initialStage: 3, initialYear: 2006 };
  const data = new Float64Array(5 * 3 * 2 * 4).map((_, index) => Math.abs(Math.sin(index)));

  it("is the same written whole or by record, and read whole or by record", () => {
    const at = scratch();
    writeGraf(at("whole"), data, { ...layout, agents });
    using whole = openGraf(at("whole"));
    const writer = createGraf(at("parts"), whole.header);
    for (const { values, stage, scenario, block } of whole.records())
      writer.write(values, stage, scenario, block);
    expect(writer.close()).toEqual([]);
    expect(readGraf(at("parts"))).toEqual({ header: whole.header, values: Float32Array.from(data) });
    const swapped = readGraf(at("parts"), { agents: [4, 1, 2, 3, 0].map((index) => agents[index]) }).values;
    expect([swapped[0], swapped[4]]).toEqual([data[4], data[0]].map(Math.fround));
  });

  it("numbers its agents by default, and must match their count otherwise", () => {
    const at = scratch();
    writeGraf(at("a"), data, layout);
    expect(readGraf(at("a")).header.agents).toEqual(["1", "2", "3", "4", "5"]);
    expect(refusal(() => writeGraf(at("b"), data.subarray(0, 24), { ...layout, agents })).code).toBe(
      "wrong-length",
    );
  });
});
