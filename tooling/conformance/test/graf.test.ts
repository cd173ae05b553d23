import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { compareGraf, convertGraf, decodeGraf, inspectGraf, openGraf } from "@gridloom/graf-io";
import { parseCsv, rowTexts, toRecords } from "@gridloom/tabular";
import { expect, it, onTestFinished } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";

const STAGE_CODES = { week: 1, month: 2, day: 5 };

/** A file's header in the words of expected.json. */
function described({ header, storage }) {
  const { blocks, agents, firstStage, stages } = header;
  return {
    ...header,
    ...storage,
    scenariosField: storage.declaredScenarios,
    lastStage: firstStage + stages - 1,
    hourly: Number(header.hourly),
    stageType: STAGE_CODES[header.stageType],
    agentCount: agents.length,
    blocksPerStage: new Set(blocks).size === 1 ? blocks[0] : blocks,
  };
}

function expectFigures(summary, expected) {
  expect(described(summary)).toMatchObject(expected.header);
  expect(summary.header.blocks.reduce((a, b) => a + b) * summary.header.scenarios).toBe(expected.records);
}

function expectValues(reader, expected) {
  const { values } = reader.readAll();
  expect(values.length).toBe(expected.records * expected.header.agentCount);
  expect(Math.abs(values.reduce((a, b) => a + b, 0) - expected.sum)).toBeLessThanOrEqual(
    1e-9 * Math.abs(expected.sum),
  );
  for (const { stage, scenario, block, agent, agentIndex, value } of expected.spots) {
    expect([
      reader.header.agents[agentIndex - 1],
      reader.read(stage, scenario, block)[agentIndex - 1],
    ]).toEqual([agent, value]);
  }
}

describeCorpus("Graf files", () => {
  const { binary, csv, plainTables } = readCorpusJson("graf", "expected.json");
  const at = (name) => corpusPath("graf", name);
  const whole = Object.entries(binary).filter(([, expected]) => !expected.headerOnly);

  it.each(Object.entries(binary))("reads the header of %s", (name, expected) => {
    const summary = inspectGraf(at(name));
    expectFigures(summary, expected);
    expect(summary.header.stepsPerHour).toBe(
      expected.hourDiscretization ?? (expected.header.hourly ? 1 : null),
    );
  });

  it.each(whole)("reads the values of %s", (name, expected) => {
    using reader = openGraf(at(name));
    expectValues(reader, expected);
    expect(reader.readAll().values.byteLength + expected.surplusBytes).toBe(expected.binBytes);
    const surplus = {
      code: "surplus-graf-bytes",
      message: expect.stringContaining(`has ${expected.binBytes}.`),
    };
    expect(reader.diagnostics).toMatchObject(expected.surplusBytes > 0 ? [surplus] : []);
  });

  it.each(whole)(
    "writes %s back, directly and through CSV",
    async (name, { header, binBytes, surplusBytes }) => {
      const folder = mkdtempSync(join(tmpdir(), "graf-conformance-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      await convertGraf(at(name), join(folder, "direct"));
      await convertGraf(at(name), join(folder, "text.csv"));
      await convertGraf(join(folder, "text.csv"), join(folder, "back"));
      const body = readFileSync(at(name.replace(".hdr", ".bin"))).subarray(0, binBytes - surplusBytes);
      for (const copy of ["direct.bin", "back.bin"])
        expect(readFileSync(join(folder, copy)).equals(body)).toBe(true);
      expect(inspectGraf(join(folder, "back")).header).toEqual({
        ...inspectGraf(at(name)).header,
        title: null,
      });
      // Otherwise the copy differs by design: it has real markers, and declares only the scenarios that it stores.
      if (header.dialect === "framed" && header.scenariosField === header.scenarios) {
        expect(readFileSync(join(folder, "direct.hdr"))).toEqual(readFileSync(at(name)));
      }
    },
  );

  it.each(Object.entries(csv))("reads %s", (name, expected) => {
    using reader = name.endsWith(".gz") ? decodeGraf(gunzipSync(readFileSync(at(name)))) : openGraf(at(name));
    expectFigures(reader, expected);
    expectValues(reader, expected);
    if (!expected.twin) return;
    using twin = openGraf(at(expected.twin));
    expect(compareGraf(reader, twin, { relative: 1e-4 })).toEqual([]);
    const [text, stored] = [reader.readAll().values, twin.readAll().values];
    const largest = (of) =>
      text.reduce(
        (most, value, index) => Math.max(most, of(Math.abs(value - stored[index]), stored[index])),
        0,
      );
    expect(largest((gap) => gap)).toBeCloseTo(expected.maxAbsDifferenceFromTwin, 12);
    expect(largest((gap, value) => (value === 0 ? 0 : gap / Math.abs(value)))).toBeCloseTo(
      expected.maxRelDifferenceFromTwin,
      12,
    );
  });

  it.each(Object.entries(plainTables))(
    "selects the rows of %s",
    (name, { of, agents, stages, scenarios, blocks, rows }) => {
      using reader = openGraf(at(of));
      const records = toRecords(reader.table({ agents, stages, scenarios, blocks }));
      const sheet = parseCsv(readFileSync(at(name)));
      expect([records.length, Object.keys(records[0])]).toEqual([rows, rowTexts(sheet, 0)]);
      records.forEach((record, row) => {
        expect(Object.values(record).map((value) => Number(value.toPrecision(5)))).toEqual(
          rowTexts(sheet, row + 1).map(Number),
        );
      });
      expect(() => openGraf(at(name))).toThrow("not a Graf CSV file");
    },
  );

  it.each(whole.filter(([name]) => name.includes("case4")))(
    "finds the formulas in every record of %s",
    (name) => {
      using reader = openGraf(at(name));
      const wrong = [...reader.records()].filter(
        ({ stage: t, scenario: s, block: b, values: [x, y, z] }) =>
          x !== 10000 * t + 1000 * s + b || y !== b || z !== 10 * t + s,
      );
      expect([wrong, reader.header.stepsPerHour]).toEqual([[], Number(name.at(-5))]);
    },
  );

  it("starts case5 at stage -2", () => {
    using reader = openGraf(at("psri/case5/inflow"));
    expect(reader.read(-2)[0]).toBe(readFileSync(at("psri/case5/inflow.bin")).readFloatLE(0));
    expect(reader.dateOf(-2)).toBe("2021-02-01T00:00:00");
    expect(() => reader.read(-3)).toThrow("no stage -3");
  });
});
