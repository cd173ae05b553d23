import { readFileSync, writeFileSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compareDatabases, exportCsv, importCsv } from "../src";
import { AWKWARD_LABELS, fault, fromSql, plants, SCHEMA, scratchPath } from "./plants";

function importText(db, content, options = {}) {
  const path = scratchPath("in.csv");
  writeFileSync(path, content);
  return importCsv(db, path, { collection: "Plant", ...options });
}

function faultsOf(db, content, options) {
  const before = db.connection.serialize();
  try {
    importText(db, content, options);
  } catch (error) {
    expect(db.connection.serialize().equals(before)).toBe(true);
    return error.diagnostics.map(({ code, place }) =>
      [place?.line, place?.column, code].filter(Boolean).join(" "),
    );
  }
}

function withGas() {
  const db = plants();
  db.create("Plant", {
    label: "gas",
    capacity: 1,
    note: "old",
    cost: [1, 2],
    share: [3, 4],
    state: { date_time: ["2030", "2031"], price: [1, 2], crew: [5, 6] },
  });
  return db;
}

describe("export", () => {
  it("writes labels for relations, no ids, and empty cells for no value", () => {
    const db = withGas();
    db.update("Plant", "gas", { bus_id: 2, capacity: 0.1 + 0.2 });
    const path = scratchPath("out.csv");
    expect(exportCsv(db, path, { collection: "Plant" })).toEqual({ rows: 1 });
    expect(readFileSync(path, "utf8")).toBe(
      "label,capacity,units,note,date_built,plan,plant_spill_to,bus_id\ngas,0.30000000000000004,1,old,,,,south\n",
    );
    expect(() => exportCsv(db, path, { collection: "Bus" })).toThrow(fault("file-exists"));
  });

  it("and import carry every kind of value to an equal database", () => {
    const source = plants();
    source.createMany(
      "Bus",
      AWKWARD_LABELS.map((label) => ({ label })),
    );
    source.createMany(
      "Plant",
      AWKWARD_LABELS.map((label, index) => ({
        label,
        capacity: [1.234, 1e-300, Number.POSITIVE_INFINITY, null][index % 4],
        units: 2n ** 63n - 1n,
        note: [label, "", null][index % 3],
        date_built: "2030-01-02 03:04:05.678",
        plan: Uint8Array.of(index, 255),
        bus_id: label,
        plant_spill_to: AWKWARD_LABELS[index + 1],
        cost: [1, null],
        bus_link: [null, label],
        tag: [label, "x"],
        state: {
          date_time: ["2030", "2031"],
          price: [null, 1 / 3],
          crew: [2n ** 60n, null],
          owner: [label, ""],
          date_due: [null, "2040"],
        },
        wind: { date_time: ["2030", "2030"], block: [1, 1], scenario: [1, 2], speed: [4, 5] },
      })),
    );
    const copy = fromSql(SCHEMA);
    const groups = [undefined, "steps", "links", "tags", "state", "offer", "wind"];
    for (const target of [
      { collection: "Bus" },
      ...groups.map((group) => ({ collection: "Plant", group })),
    ]) {
      const path = scratchPath("table.csv");
      exportCsv(source, path, target);
      importCsv(copy, path, target);
    }
    expect(compareDatabases(source, copy)).toEqual([]);
    expect(copy.readScalars("Plant", "label")).toEqual(AWKWARD_LABELS);
  });
});

describe("import of scalars", () => {
  it("updates and creates, touching only the columns in the file", () => {
    const db = withGas();
    expect(importText(db, "label,capacity,units\ngas,,3\ncoal,7,\n")).toEqual({
      rows: 2,
      created: 1,
      diagnostics: [],
    });
    expect(db.readElements("Plant")).toMatchObject([
      { capacity: null, units: 3, note: "old", cost: [1, 2] },
      { label: "coal", capacity: 7, units: 1 },
    ]);
  });

  it("reads a file as a spreadsheet saves it", () => {
    const db = withGas();
    const text =
      "\ufeffsep=;\r\nOur plants\r\nBus ID;Label;Capacity;Date built;Units\r\n\r\nnorth ;gas ;1.234,5;23.04.2030;2\r\n";
    importText(db, Buffer.from(text, "utf16le"));
    expect(db.readElements("Plant")).toMatchObject([
      { label: "gas", bus_id: "north", capacity: 1234.5, date_built: "2030-04-23T00:00:00", units: 2 },
    ]);
  });

  it("takes spaces after separators for layout, and a label in another Unicode form for the stored one", () => {
    const db = withGas();
    db.create("Bus", { label: "Åre" });
    importText(db, `label, note, bus_id\ngas, new, ${"Åre".normalize("NFD")}\ncoal, , \n`);
    expect(db.readElements("Plant")).toMatchObject([
      { note: "new", bus_id: "Åre" },
      { note: null, bus_id: null },
    ]);
  });

  it("warns of what it keeps but may not be meant", () => {
    const { diagnostics } = importText(withGas(), 'label,note,bus_id\ngas,"", \ncoal, new,\nTotal,,\n');
    expect(diagnostics.map(({ code }) => code)).toEqual(["total-row", "empty-text", "padded-text"]);
    expect(faultsOf(withGas(), "label,note\n ,x\n")).toEqual(["2 label missing-value"]);
  });

  it("stops at an ambiguous date until told the order", () => {
    const db = withGas();
    expect(() => importText(db, "label,date_built\ngas,03/04/2030\n")).toThrow("--date-order");
    importText(db, "label,date_built\ngas,03/04/2030\n", { dateOrder: "dmy" });
    expect(db.readScalar("Plant", "date_built", "gas")).toBe("2030-04-03T00:00:00");
  });

  it("reports every fault at once, and changes nothing", () => {
    const text = "label,capacity,bus_id,colour\ncoal,ten,north,\nwind,1,nroth,\ncoal,2,,\n,3,,\n";
    expect(faultsOf(withGas(), text).sort()).toEqual([
      "1 unknown-column",
      "2 capacity not-a-number",
      "3 bus_id unknown-element",
      "4 duplicate-key",
      "5 label missing-value",
    ]);
    expect(faultsOf(withGas(), "label,capacity,units\ncoal,1,1\nwind,-1,1\ngas,1,\n")).toEqual([
      "3 constraint",
      "4 units missing-value",
    ]);
  });
});

describe("import of a group", () => {
  it("lays series rows over the stored ones, or replaces them", () => {
    const db = withGas();
    const text = "label,date_time,price\ngas,2032-01-01,9\ngas,2031-01-01 00:00,8\n";
    importText(db, text, { group: "state" });
    expect(db.readSeriesGroup("Plant", "state", "gas")).toMatchObject({
      price: Float64Array.of(1, 8, 9),
      crew: [5, 6, null],
    });
    importText(db, text, { group: "state", replace: true });
    expect(db.readSeriesGroup("Plant", "state", "gas")).toMatchObject({
      price: Float64Array.of(8, 9),
      crew: [null, null],
    });
  });

  it("orders a vector by its index, and does not cut other columns short unasked", () => {
    const db = withGas();
    importText(db, "label,vector_index,cost\ngas,2,20\ngas,1,10\n", { group: "steps" });
    expect(db.readElement("Plant", "gas")).toMatchObject({ cost: [10, 20], share: [3, 4] });
    const shorter = "label,vector_index,cost\ngas,1,5\n";
    expect(() => importText(db, shorter, { group: "steps" })).toThrow("--replace");
    importText(db, shorter, { group: "steps", replace: true });
    expect(db.readElement("Plant", "gas")).toMatchObject({ cost: [5], share: [null] });
  });

  it.for([
    ["steps", "label,vector_index,cost\ngas,1,1\ngas,3,1\n", ["3 vector_index vector-index"]],
    [
      "state",
      "label,date_time,price\ngaz,2030-01-01,1\ngas,2030-01-01,1\ngas,2030-01-01T00:00,2\n",
      ["2 label unknown-element", "4 duplicate-key"],
    ],
    ["offer", "label,date_time,offer\ngas,2030-01-01,1\n", ["1 missing-column"]],
    ["state", "label,date_time\ngas,2030-01-01\n", ["missing-column"]],
    ["tags", "label,tag\ngas,a\ngas,\n", ["3 tag missing-value"]],
  ])("refuses a bad file for %s", ([group, text, expected]) => {
    expect(faultsOf(withGas(), text, { group })).toEqual(expected);
  });
});

it("gives only clear errors, however a file is damaged", () => {
  const db = withGas();
  const path = scratchPath("in.csv");
  const samples = fc.constantFrom(
    [
      undefined,
      "label,capacity,units,date_built,plan,bus_id,plant_spill_to\ngas,1.5,2,2030-01-01,0x00,north,coal\ncoal,,1,,,,\n",
    ],
    ["state", "label,date_time,price,crew,date_due\ngas,2030-01-01,1,2,2040-01-01\ngas,2033-01-01,,,\n"],
    ["links", "label,vector_index,bus_link\ngas,1,north\ngas,2,\n"],
  );
  const edit = fc.tuple(
    fc.nat(110),
    fc.nat(8),
    fc.constantFrom("", ",", '"', "\n", ";", "9".repeat(20), "-", "\0", "é", " "),
  );
  const holds = fc.property(
    samples,
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    ([group, whole], edits) => {
      writeFileSync(
        path,
        edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), whole),
      );
      try {
        importCsv(db, path, { collection: "Plant", group });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  fc.assert(holds, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});
