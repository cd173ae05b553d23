import { SENTINELS } from "@gridloom/timeseries";
import { describe, expect, it } from "vitest";
import { AWKWARD_LABELS, fault, fromSql, KEY, plants } from "./plants";

const NONE = SENTINELS.integer;

describe("create", () => {
  it.for([
    ["text for a real", { capacity: "100" }, "wrong-type"],
    ["a number for text", { note: 1 }, "wrong-type"],
    ["text that is no date", { date_built: "last spring" }, "wrong-type"],
    ["a year for a date", { date_built: 2030 }, "wrong-type"],
    ["a fraction for an integer", { units: 1.5 }, "wrong-type"],
    ["an integer that was rounded", { units: 2 ** 60 }, "wrong-type"],
    ["an integer beyond 64 bits", { units: 2n ** 63n }, "wrong-type"],
    ["half a character", { note: "\ud83d" }, "wrong-type"],
    ["an unknown attribute", { capcity: 1 }, "unknown-attribute"],
    ["no label or id", { label: undefined }, "missing-value"],
    ["an empty list", { cost: [] }, "empty-list"],
    ["a scalar for a vector", { cost: 1 }, "wrong-kind"],
    ["a list for a scalar", { capacity: [1] }, "wrong-kind"],
    ["a file attribute", { generation: "wind.csv" }, "wrong-kind"],
    ["unequal lengths in a group", { cost: [1, 2], share: [1] }, "unequal-lengths"],
    ["an unknown target", { bus_id: "west" }, "unknown-element"],
    ["an unknown target in a list", { bus_link: ["north", 9] }, "unknown-element"],
    ["a relation to itself", { plant_spill_to: "gas" }, "self-relation"],
    ["a duplicate label", { label: "coal" }, "duplicate-key"],
    ["a repeated member of a set", { tag: ["a", "a"], bus_tagged: [1, 1] }, "duplicate-key"],
    ["a value that a CHECK forbids", { capacity: -1 }, "constraint"],
    ["an unknown series group", { stat: { date_time: ["2030"] } }, "unknown-group"],
    ["an unknown series column", { state: { date_time: ["2030"], prize: [1] } }, "unknown-column"],
    ["an unknown dimension", { state: { date_time: ["2030"], block: [1] } }, "unknown-column"],
    ["a missing dimension", { offer: { date_time: ["2030"], offer: [1] } }, "missing-dimension"],
    ["an empty series", { state: { date_time: [] } }, "empty-list"],
  ])("refuses %s, and leaves nothing behind", ([, values, code]) => {
    const db = plants();
    db.create("Plant", { label: "coal" });
    expect(() => db.create("Plant", { label: "gas", ...values })).toThrow(fault(code));
    expect(db.readScalars("Plant", "label")).toEqual(["coal"]);
  });

  it("lists the valid names, and names the right call", () => {
    const db = plants();
    expect(() => db.count("Plants")).toThrow('Did you mean "Plant"? It has Configuration, Bus, Plant.');
    expect(() => db.readScalars("Bus", "voltage")).toThrow("It has id, label.");
    expect(() => db.readScalars("Plant", "cost")).toThrow("Read it with readVector");
  });

  it("takes relations by label or id, with empty entries, and dates in any order", () => {
    const db = plants();
    const id = db.create("Plant", {
      label: "gas",
      bus_id: 2,
      bus_link: ["north", "", 2n, NONE, null],
      date_step: ["2031-05-01 06:00:00", new Date("2030-01-01T00:00:00Z")],
    });
    expect(db.readElement("Plant", id)).toMatchObject({
      bus_id: "south",
      bus_link: ["north", null, "south", null, null],
      date_step: ["2031-05-01T06:00:00", "2030-01-01T00:00:00"],
      share: [null, null],
    });
    expect(
      db.connection.prepare("SELECT vector_index, date_step FROM Plant_vector_steps").raw().get(),
    ).toEqual([1, "2031-05-01T06:00:00"]);
  });

  it("adds many elements that point at later ones, all or none", () => {
    const db = plants();
    const cascade = [
      { label: "upper", plant_spill_to: "lower", plant_backup: ["lower"] },
      { label: "lower" },
    ];
    expect(() => db.createMany("Plant", [...cascade, { label: "upper" }])).toThrow('Plant "upper"');
    expect(db.createMany("Plant", cascade)).toEqual([1, 2]);
    expect(db.readMap("Plant", "plant_spill_to")).toEqual([2, null]);
    expect(db.readVectors("Plant", "plant_backup")).toEqual([["lower"], []]);
  });

  it("keeps 64-bit integers, ids included, and bytes exactly", () => {
    const db = plants();
    const big = 2n ** 53n + 1n;
    expect(db.create("Bus", { id: big, label: "far" })).toBe(big);
    db.create("Plant", {
      id: 2n ** 63n - 1n,
      label: "gas",
      units: -(2n ** 63n) + 1n,
      bus_link: [big],
      plan: Uint8Array.of(0, 255),
    });
    expect(db.readElement("Plant", "gas")).toMatchObject({
      id: 2n ** 63n - 1n,
      units: -(2n ** 63n) + 1n,
      bus_link: ["far"],
      plan: Uint8Array.of(0, 255),
    });
    expect(db.readVectorMap("Plant", "bus_link")).toEqual([[3]]);
  });

  it.for(AWKWARD_LABELS)("round-trips the label %j", (label) => {
    const db = plants();
    db.create("Bus", { label });
    db.create("Plant", {
      label,
      bus_id: label,
      tag: [label],
      state: { date_time: ["2030"], owner: [label] },
    });
    db.update("Plant", label, { note: label });
    expect(db.readElement("Plant", label)).toMatchObject({ label, bus_id: label, tag: [label], note: label });
    expect(db.readSeriesAt("Plant", "owner", "2030")).toEqual([label]);
    expect(db.delete("Plant", label)).toBe(true);
  });
});

describe("read", () => {
  it("gives an omitted scalar its SQL default, else null, the caller's default or a sentinel", () => {
    const db = plants();
    db.create("Plant", { label: "gas" });
    expect(db.readScalar("Plant", "units", "gas")).toBe(1);
    expect(
      [{}, { default: 5 }, { sentinels: true }].map((options) =>
        db.readScalars("Plant", "capacity", options),
      ),
    ).toEqual([[null], [5], [Number.NaN]]);
    expect(db.readScalars("Plant", "bus_id", { sentinels: true })).toEqual([""]);
    expect(() => db.readScalars("Plant", "capacity", { default: "none" })).toThrow(fault("wrong-type"));
  });

  it("gives no rows as an empty list, and an omitted column as no values", () => {
    const db = plants();
    db.createMany("Plant", [{ label: "gas" }, { label: "coal", cost: [1, 2] }]);
    expect(db.readVectors("Plant", "cost")).toEqual([[], [1, 2]]);
    expect(db.readVector("Plant", "date_step", "coal", { sentinels: true })).toEqual([
      SENTINELS.date,
      SENTINELS.date,
    ]);
  });

  it("refuses the wrong kind, an unknown label and an unknown relation", () => {
    const db = plants();
    db.create("Plant", { label: "gas" });
    expect(() => db.readVector("Plant", "capacity", "gas")).toThrow(fault("wrong-kind"));
    expect(() => db.readSets("Plant", "cost")).toThrow(fault("wrong-kind"));
    expect(() => db.readMap("Plant", "units")).toThrow(fault("wrong-kind"));
    expect(() => db.readScalar("Plant", "capacity", "gaz")).toThrow(
      'There is no Plant "gaz". Did you mean "gas"?',
    );
    expect(() => db.readMap("Plant", "bus_spare")).toThrow(fault("unknown-attribute"));
  });
});

describe("update", () => {
  function withGas() {
    const db = plants();
    db.createMany("Plant", [
      { label: "gas", bus_id: "north", cost: [1, 2], tag: ["b", "a"], bus_tagged: [1, 1] },
      { label: "coal" },
    ]);
    return db;
  }

  it("re-points and clears a relation, and changes a label", () => {
    const db = withGas();
    db.update("Plant", "gas", { bus_id: "south", plant_spill_to: 2 });
    db.update("Plant", "coal", { label: "lignite" });
    expect(db.readElement("Plant", 1)).toMatchObject({ bus_id: "south", plant_spill_to: "lignite" });
    db.update("Plant", "gas", { bus_id: null });
    expect(db.readScalar("Plant", "bus_id", "gas")).toBeNull();
  });

  it.for([
    [{ plant_spill_to: "gas" }, "self-relation"],
    [{ plant_backup: ["coal", "gas"] }, "self-relation"],
    [{ bus_id: ["south"] }, "wrong-kind"],
    [{ cost: 3 }, "wrong-kind"],
    [{ price: 3 }, "wrong-kind"],
    [{ state: { date_time: ["2030"] } }, "wrong-kind"],
    [{ cost: [1, 2, 3] }, "unequal-lengths"],
    [{ tag: ["a"] }, "unequal-lengths"],
    [{ cost: ["1", "2"] }, "wrong-type"],
    [{ id: 7 }, "fixed-id"],
  ])("refuses %j, and changes nothing", ([values, code]) => {
    const db = withGas();
    const before = db.readElements("Plant");
    expect(() => db.update("Plant", "gas", { capacity: 9, ...values })).toThrow(fault(code));
    expect(db.readElements("Plant")).toEqual(before);
  });

  it("writes a column that was omitted, and makes rows where there are none", () => {
    const db = withGas();
    db.update("Plant", "gas", { share: Float64Array.of(0.25, 0.75) });
    db.update("Plant", "coal", { share: [1] });
    expect(db.readElements("Plant")).toMatchObject([
      { cost: [1, 2], share: [0.25, 0.75] },
      { cost: [null], share: [1] },
    ]);
  });

  it("resizes a group when asked", () => {
    const db = withGas();
    const costsAfter = (share) => {
      db.update("Plant", "gas", { share }, { resize: true });
      return db.readVector("Plant", "cost", "gas");
    };
    expect([[1, 1, 1], [1], []].map(costsAfter)).toEqual([[1, 2, null], [1], []]);
  });

  it("keeps a set in the order written, and can swap its members", () => {
    const db = withGas();
    expect(db.readSet("Plant", "tag", "gas")).toEqual(["b", "a"]);
    db.update("Plant", "gas", { tag: ["a", "b"] });
    expect(db.readSets("Plant", "tag")).toEqual([["a", "b"], []]);
    expect(db.readVectorMap("Plant", "bus_tagged")).toEqual([[1, 1], []]);
  });
});

describe("delete", () => {
  it("frees the label, and the new element goes last", () => {
    const db = plants();
    db.delete("Bus", "north");
    db.create("Bus", { label: "north" });
    expect(db.readElements("Bus")).toEqual([
      { id: 2, label: "south" },
      { id: 3, label: "north" },
    ]);
  });

  it("refuses an unknown label or collection, and passes over an unknown id", () => {
    const db = plants();
    expect(() => db.delete("Bus", "west")).toThrow(fault("unknown-element"));
    expect(() => db.delete("Line", "north")).toThrow(fault("unknown-collection"));
    expect(db.delete("Bus", 9)).toBe(false);
  });

  it("leaves holes in relations, and moves the positions up", () => {
    const db = plants();
    db.createMany("Plant", [
      { label: "gas", bus_id: 1, bus_link: [1, 2] },
      { label: "coal", bus_id: 2 },
    ]);
    expect(db.readMap("Plant", "bus_id")).toEqual([1, 2]);
    db.delete("Bus", 1);
    expect(db.readMap("Plant", "bus_id", { sentinels: true })).toEqual([NONE, 1]);
    expect(db.readVectorMap("Plant", "bus_link")).toEqual([[null, 1], []]);
  });
});

describe("transactions", () => {
  it("hold many creates, and nest", () => {
    const db = plants();
    db.transaction(() => {
      for (let index = 0; index < 100; index++) db.create("Plant", { label: `plant ${index}` });
      const failing = () => {
        db.delete("Plant", "plant 0");
        throw new Error("on second thoughts");
      };
      expect(() => db.transaction(failing)).toThrow("on second thoughts");
    });
    expect(db.count("Plant")).toBe(100);
  });

  it("write nothing more once SQLite has rolled them back", () => {
    const db = plants();
    db.connection.exec(
      "CREATE TRIGGER veto BEFORE DELETE ON Bus BEGIN SELECT RAISE(ROLLBACK, 'keep it'); END",
    );
    const work = () => {
      expect(() => db.delete("Bus", "north")).toThrow("keep it");
      db.create("Plant", { label: "gas" });
    };
    expect(() => db.transaction(work)).toThrow(fault("transaction-ended"));
    expect(db.count("Plant")).toBe(0);
  });
});

describe("less usual schemas", () => {
  const CONFIGURATION = "CREATE TABLE Configuration (id INTEGER PRIMARY KEY);";

  it("honours a relation that cascades, and tidies groups that have no key on id", () => {
    const db = fromSql(`${CONFIGURATION}
      CREATE TABLE GaugingStation (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL);
      CREATE TABLE HydroPlant (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL,
        gaugingstation_main INTEGER REFERENCES GaugingStation(id) ON UPDATE CASCADE ON DELETE CASCADE);
      CREATE TABLE HydroPlant_vector_GaugingStation (id INTEGER, vector_index INTEGER NOT NULL, conversion_factor REAL NOT NULL,
        date_of_modification REAL, gaugingstation_id INTEGER REFERENCES GaugingStation(id) ON UPDATE CASCADE ON DELETE CASCADE,
        PRIMARY KEY (id, vector_index));
      CREATE TABLE HydroPlant_timeseriesfiles (generation TEXT)`);
    db.createMany("GaugingStation", [{ label: "weir" }, { label: "ford" }]);
    db.create("HydroPlant", { label: "a", gaugingstation_main: "weir", conversion_factor: [1] });
    db.create("HydroPlant", {
      label: "b",
      conversion_factor: [2, 3],
      gaugingstation_id: ["weir", "ford"],
      date_of_modification: [2030, 2031],
    });
    db.setSeriesFiles("HydroPlant", { generation: "a.csv" });
    const rows = db.connection.prepare("SELECT count(*) FROM HydroPlant_vector_GaugingStation").pluck();
    db.delete("GaugingStation", "weir");
    db.update("HydroPlant", "b", { conversion_factor: [4] });
    expect(db.readElements("HydroPlant")).toMatchObject([
      { label: "b", conversion_factor: [4], date_of_modification: [2031] },
    ]);
    expect([rows.get(), db.readSeriesFile("HydroPlant", "generation")]).toEqual([1, "a.csv"]);
    db.delete("HydroPlant", "b");
    expect(rows.get()).toBe(0);
  });

  it("works without labels, without row numbers, and with any column name in a group", () => {
    const db = fromSql(`${CONFIGURATION}
      CREATE TABLE "Order" (id INTEGER PRIMARY KEY, "group" TEXT, order_next INTEGER REFERENCES "Order" ${KEY}) WITHOUT ROWID;
      CREATE TABLE Order_set_odd (id INTEGER, __proto__ TEXT, "a ""b""" REAL, PRIMARY KEY (id, __proto__, "a ""b""")) WITHOUT ROWID`);
    const odd = JSON.parse('{ "__proto__": ["x"], "a \\"b\\"": [1] }');
    expect(db.createMany("Order", [{ group: "g", order_next: 2 }, odd])).toEqual([1, 2]);
    expect(db.readScalars("Order", "order_next")).toEqual([2, null]);
    expect(Object.entries(db.readElement("Order", 2)).slice(3)).toEqual(Object.entries(odd));
    expect(() => db.readElement("Order", "2")).toThrow("give an id");
  });
});
