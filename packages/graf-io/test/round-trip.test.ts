import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { convertGraf, createGraf, decodeGraf, type GrafLayout, openGraf, readGraf, writeGraf } from "../src";
import { putNumber } from "../src/csv/number-text";
import { recordCount, STAGE_TYPES } from "../src/header";
import { headerFor } from "../src/layout";
import { scratch, writeXyz, xyz } from "./support";

const name = fc
  .string({ unit: fc.constantFrom(...'aZ 1é,;"-=/ñ'), minLength: 1, maxLength: 12 })
  .map((text) => text.trim() || "x");
const common = fc.record({
  agents: fc.uniqueArray(name, { minLength: 1, maxLength: 4 }),
  unit: fc.constantFrom("", "MW", "m³/s", "k$,x"),
  stages: fc.integer({ min: 1, max: 4 }),
  scenarios: fc.integer({ min: 1, max: 3 }),
  firstStage: fc.integer({ min: -6, max: 3 }),
  initialYear: fc.integer({ min: 1900, max: 2100 }),
});
const stageType = fc.constantFrom(...STAGE_TYPES);
const count = fc.integer({ min: 1, max: 5 });
const layouts: fc.Arbitrary<GrafLayout> = common.chain((base) =>
  fc
    .oneof(
      fc.record({
        stageType,
        variesByBlock: fc.constant(0),
        variesByScenario: fc.constant(0),
        scenarios: fc.constant(1),
      }),
      fc.record({ stageType, blocks: count, variesByBlock: fc.constantFrom(1, 2, 3) }),
      fc.record({ stageType, blocks: fc.array(count, { minLength: base.stages, maxLength: base.stages }) }),
      fc.record({
        hourly: fc.constant(true),
        stageType: fc.constantFrom("day", "week", "month", "four-weeks"),
        initialStage: fc.integer({ min: 1, max: 12 }),
        stepsPerHour: fc.constantFrom(1, 2, 3, 4, 6, 12),
      }),
    )
    .map((rest) => ({ ...base, ...rest })),
);

function valuesFor(layout: GrafLayout, pool: number[]) {
  const length = recordCount(headerFor(layout)) * layout.agents.length;
  return new Float32Array(length).map((_, index) => pool[index % pool.length]);
}

const pools = fc.array(fc.float(), { minLength: 7, maxLength: 31 });
const bits = (values: ArrayLike<number>) => Buffer.from(Float32Array.from(values).buffer).toString("base64");

it("reads back what was written, in every layout and form", () => {
  const at = scratch();
  const storage = fc.record({
    form: fc.constantFrom("hdr", "dat", "csv"),
    version: fc.integer({ min: 1, max: 9 }),
    dialect: fc.constantFrom("framed", "zero-marker"),
    encoding: fc.constantFrom("latin1", "utf-8"),
  });
  const property = fc.property(layouts, pools, storage, (layout, pool, options) => {
    const header = headerFor(layout);
    fc.pre(options.version > 1 || (!header.hourly && new Set(header.blocks).size === 1));
    const path = at(`a.${options.form}`);
    const values = valuesFor(layout, pool);
    writeGraf(path, values, layout, { ...options, force: true });
    // CSV has no hourly flag, and a few blocks in a stage of one hour look like time steps.
    const back = readGraf(path, { hourly: header.stageType === "hour" ? false : undefined });
    expect(back.header).toEqual(header);
    expect(bits(back.values)).toBe(bits(values));
    const bytes =
      options.form === "hdr"
        ? { header: readFileSync(path), body: readFileSync(at("a.bin")) }
        : readFileSync(path);
    expect(bits(decodeGraf(bytes).readAll().values)).toBe(bits(values));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

it("keeps every byte from binary to CSV to binary", async () => {
  const at = scratch();
  const write = { force: true };
  const property = fc.asyncProperty(layouts, pools, async (layout, pool) => {
    fc.pre(layout.stageType !== "hour");
    writeGraf(at("a.dat"), valuesFor(layout, pool), layout, write);
    await convertGraf(at("a.dat"), at("b.csv"), { write });
    await convertGraf(at("b.csv"), at("c.dat"), { write });
    expect(readFileSync(at("c.dat")).equals(readFileSync(at("a.dat")))).toBe(true);
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

it("writes single-precision numbers across their whole range so that they read back exactly", () => {
  const bytes = Buffer.alloc(32);
  const text = (value: number) => bytes.toString("latin1", 0, putNumber(bytes, 0, value));
  const singles = new Float32Array(new Uint32Array(300_000).map((_, index) => index * 14_321).buffer);
  expect(singles.filter((value) => !Object.is(Math.fround(Number(text(value))), value))).toHaveLength(0);
  const spellings = [
    "0.08",
    "-45.1997",
    "0.000012",
    "1234567.9",
    "16777216",
    "1e-7",
    "3.4e+38",
    "-0",
    "NaN",
    "-Infinity",
  ];
  expect(spellings.map((spelling) => text(Math.fround(Number(spelling))))).toEqual(spellings);
  expect(text(0.1 + 0.2)).toBe("0.30000000000000004");
});

const STAGES = [
  ["month", 672],
  ["week", 168],
  ["day", 24],
] as const;

it.each(STAGES)("keeps block, hourly and sub-hourly files of %s stages", (stageType, hours) => {
  const at = scratch();
  for (const stepsPerHour of [null, 1, 2, 3, 4, 6, 12]) {
    for (const form of ["hdr", "dat"]) {
      const layout = { stageType, stages: 2, initialStage: 2, hourly: stepsPerHour !== null, stepsPerHour };
      using reader = openGraf(writeXyz(at(`${stepsPerHour}.${form}`), layout));
      expect(reader.header).toMatchObject({
        ...layout,
        scenarios: 2,
        initialYear: 2030,
        unit: "MW",
        agents: ["X", "Y", "Z"],
      });
      expect(reader.storage).toMatchObject({ form, version: (stepsPerHour ?? 1) > 1 ? 4 : 2 });
      const last = stepsPerHour === null ? 2 : hours * stepsPerHour;
      expect(reader.blocksIn(1)).toBe(last);
      expect([...reader.read(1, 2, last)]).toEqual(xyz(1, 2, last));
    }
  }
});

it("gives the same records whatever the order of writing and reading", () => {
  const at = scratch();
  const steps = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 30_000 }), fc.nat(20)),
  );
  const property = fc.property(steps, (runs) => {
    const positions = runs.flatMap(([t, b, length]) => Array.from({ length }, (_, step) => [t, b + step]));
    const writer = createGraf(
      at("a"),
      { agents: ["X", "Y", "Z"], unit: "", stages: 3, blocks: 30_020 },
      { force: true },
    );
    for (const [t, b] of positions) writer.write(xyz(t, 1, b), t, 1, b);
    writer.close();
    using reader = openGraf(at("a"));
    expect(positions.map(([t, b]) => [...reader.read(t, 1, b)])).toEqual(
      positions.map(([t, b]) => xyz(t, 1, b)),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 30 });
});
