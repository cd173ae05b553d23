import {
  closeSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { describe, expect, it } from "vitest";
import { createGraf, inspectGraf, openGraf, readGraf, writeGraf } from "../src";
import { decodeGraf, decodeGrafHeader } from "../src/bytes";
import { floats, pack, refusal, scratch, writeXyz } from "./support";

const NAME = "North       ";
// Stages 1 and 2, 1 scenario, 1 agent, both flags set, not hourly, monthly from March 2030.
const FRAMED = pack(
  4,
  2,
  4,
  51,
  1,
  2,
  1,
  1,
  1,
  1,
  0,
  2,
  3,
  2030,
  "MW     ",
  12,
  51,
  12,
  0,
  1,
  3,
  12,
  12,
  NAME,
  12,
);
const LAYOUT = {
  agents: ["North"],
  unit: "MW",
  stages: 2,
  blocks: [1, 2],
  initialStage: 3,
  initialYear: 2030,
};
const edited = (offset: number, value: number) =>
  Buffer.concat([FRAMED.subarray(0, offset), pack(value), FRAMED.subarray(offset + 4)]);

describe("the bytes of a header", () => {
  it("are written with real markers and a full table", () => {
    const at = scratch();
    writeGraf(at("a"), [1, 2, 3], LAYOUT, { nameLength: 12 });
    expect(readFileSync(at("a.hdr"))).toEqual(FRAMED);
    expect(readFileSync(at("a.bin"))).toEqual(floats(1, 2, 3));
  });

  it("start a single file with their own size, and have no title there", () => {
    const at = scratch();
    writeGraf(at("a.dat"), [1, 2, 3], { ...LAYOUT, title: "Load" }, { nameLength: 12 });
    expect(readFileSync(at("a.dat"))).toEqual(Buffer.concat([edited(0, FRAMED.length), floats(1, 2, 3)]));
  });

  it("end with the title", () => {
    const at = scratch();
    const titled = Buffer.concat([FRAMED, pack(4, 4, 4, 4, "Load", 4)]);
    writeGraf(at("a"), [1, 2, 3], { ...LAYOUT, title: "Load" }, { nameLength: 12 });
    expect(readFileSync(at("a.hdr"))).toEqual(titled);
    expect(decodeGrafHeader(titled).header.title).toBe("Load");
  });

  it("have one block count and no table in version 1", () => {
    const at = scratch();
    const header = pack(4, 1, 4, 51, 1, 2, 1, 2, 1, 1, 1, 2, 3, 2030, "MW     ", 12, 51, 12, NAME, 12);
    expect([...decodeGraf({ header, body: floats(1, 2, 3, 4) }).read(2, 1, 1)]).toEqual([3]);
    writeGraf(at("a"), [1, 2, 3, 4], { ...LAYOUT, blocks: 2 }, { nameLength: 12, version: 1 });
    expect(readFileSync(at("a.hdr"))).toEqual(header);
  });

  it.each([
    [1, 2, [0, 2, 0]],
    [-1, 0, [0, 2, 0, 0, 0]],
    [2, 3, [0, 2]],
  ])("are read with zero markers and a miscounted table, from stage %i", (first, last, table) => {
    const header = pack(
      0,
      2,
      0,
      0,
      first,
      last,
      1,
      1,
      1,
      1,
      0,
      2,
      3,
      2030,
      "MW     ",
      12,
      0,
      0,
      ...table,
      0,
      0,
      NAME,
    );
    const single = Buffer.concat([pack(header.length + 4), header.subarray(4), pack(0), floats(1, 2, 3, 4)]);
    for (const reader of [decodeGraf({ header, body: floats(1, 2, 3, 4) }), decodeGraf(single)]) {
      expect(reader.header).toMatchObject({ agents: ["North"], blocks: [2, 2], firstStage: first });
      expect([...reader.read(last, 1, 2)]).toEqual([4]);
    }
  });

  it("may declare scenarios that a file without variation does not store", () => {
    const header = edited(24, 200).fill(0, 32, 36);
    const reader = decodeGraf({ header, body: floats(1, 2, 3) });
    expect([reader.header.scenarios, reader.storage]).toMatchObject([1, { declaredScenarios: 200 }]);
  });
});

describe("text", () => {
  it("is written in Latin-1 and read in either encoding", () => {
    const at = scratch();
    writeGraf(at("latin"), [1], { agents: ["Térmica"], unit: "m³/s", stages: 1 });
    writeGraf(at("utf"), [1], { agents: ["Łódź"], unit: "k€", stages: 1 }, { encoding: "utf-8" });
    expect(readFileSync(at("latin.hdr")).includes(pack("Térmica"))).toBe(true);
    expect(inspectGraf(at("latin")).header).toMatchObject({ agents: ["Térmica"], unit: "m³/s" });
    expect(inspectGraf(at("utf")).header).toMatchObject({ agents: ["Łódź"], unit: "k€" });
    expect(inspectGraf(at("latin"), { encoding: "windows-1251" }).header.agents).toEqual(["Tйrmica"]);
  });

  it("is refused when its characters or its bytes do not fit", () => {
    const write = (name: string, options = {}) =>
      writeGraf(scratch()("a"), [1], { agents: [name], unit: "", stages: 1 }, options);
    expect(refusal(() => write("Łódź")).code).toBe("unwritable-text");
    expect(refusal(() => write("é".repeat(13), { encoding: "utf-8" })).message).toContain(
      "26 bytes, but at most 24",
    );
  });
});

describe("a damaged file", () => {
  it("is refused on opening if the body is short, with both sizes", () => {
    const at = scratch();
    truncateSync(writeXyz(at("a.bin")), 100);
    expect(refusal(() => openGraf(at("a"))).message).toContain("take 144 bytes, but the body has 100");
    expect(inspectGraf(at("a")).header.stages).toBe(3);
  });

  it("is read with a warning if the body is long", () => {
    const reader = decodeGraf({ header: FRAMED, body: floats(1, 2, 3, 4) });
    expect(reader.diagnostics).toMatchObject([{ code: "surplus-graf-bytes" }]);
    expect([...reader.readAll().values]).toEqual([1, 2, 3]);
  });

  it("is refused if it shrinks while open", () => {
    const path = writeXyz(scratch()("a.bin"));
    using reader = openGraf(path);
    truncateSync(path, 20);
    expect(refusal(() => reader.read(3)).code).toBe("truncated-graf-body");
  });

  it.each([
    [4, 10, "expected a version from 1 to 9, found 10"],
    [20, 0, "number of stages is 0"],
    [20, 2 ** 31 - 1, "number of stages is 2147483647"],
    [28, 900_000, "takes 18000091 bytes, but the file has 111"],
    [44, 12, "stage type is 12"],
    [63, -1, "length of names is -1"],
    [83, 1, "number of blocks in stage 2 is 0"],
  ])("is refused with %i set to %i", (offset, value, message) => {
    expect(refusal(() => decodeGrafHeader(edited(offset, value))).message).toContain(message);
  });

  it("is told apart from a text input named .dat", () => {
    const path = scratch()("sistem.dat");
    writeFileSync(path, "!Num ...Name..... ID\n".repeat(10));
    expect(refusal(() => openGraf(path)).message).toMatch(/not a Graf header.*text inputs/);
  });

  it("names the half of a pair that is missing", () => {
    const at = scratch();
    writeFileSync(at("a.hdr"), FRAMED);
    expect(refusal(() => openGraf(at("a.hdr"))).diagnostics[0].place?.file).toBe(at("a.bin"));
  });
});

it("finds files by either half, by stem, in capitals, and by content", () => {
  const at = scratch();
  writeXyz(at("A.HDR"));
  renameSync(writeXyz(at("b.dat")), at("b.out"));
  writeXyz(at("c.1.csv"));
  for (const name of ["A.HDR", "A.BIN", "A", "b.out", "c.1"])
    expect(readGraf(at(name)).values[0]).toBe(11001);
});

it("writes and reads beyond 4 GiB", ({ skip }) => {
  const at = scratch();
  const probe = openSync(at("probe"), "w");
  ftruncateSync(probe, 2 ** 24);
  closeSync(probe);
  if (statSync(at("probe")).blocks * 512 >= 2 ** 24) skip("This file system has no sparse files.");
  const agents = Array.from({ length: 100 }, (_, index) => `${index}`);
  const writer = createGraf(at("big.dat"), { agents, unit: "", stages: 24, scenarios: 1000, hourly: true });
  writer.write(agents.map(Number), 20, 999, 700);
  writer.close();
  // 2 years of 8760 hours, 1000 scenarios, 100 agents, 4 bytes each.
  expect(statSync(at("big.dat")).size).toBeGreaterThan(7_008_000_000);
  using reader = openGraf(at("big.dat"));
  expect([
    reader.read(20, 999, 700)[99],
    reader.read(20, 999, 701)[99],
    reader.read(24, 1000, 744)[99],
  ]).toEqual([99, 0, 0]);
  const { columns } = reader.table({ agents: ["42"], stages: [20], scenarios: [998, 999], total: "stage" });
  expect([...columns[2].values]).toEqual([0, 42]);
  expect(refusal(() => reader.readAll()).code).toBe("graf-too-large");
});
