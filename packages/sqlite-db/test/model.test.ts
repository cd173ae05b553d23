import { InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createDatabase } from "../src";
import { SCHEMA } from "./plants";

// The model is two arrays in order of creation. An operation returns false where the database must refuse.

const DAYS = [1, 2, 3, 4];
const bus = fc.constantFrom("north", "it's", "__proto__");
const plant = fc.constantFrom("gas", "a;b", "Åre");
const real = fc.option(fc.integer({ min: 0, max: 9 }), { freq: 4 });
const day = fc.constantFrom(...DAYS);
const dateOf = (day, spelling = "") => `2030-01-0${day}${spelling}`;
const spelling = fc.constantFrom("", " 00:00:00", "T00:00");
const values = fc
  .record(
    {
      capacity: real,
      units: fc.bigInt({ min: 2n ** 60n, max: 2n ** 63n - 1n }),
      bus_id: fc.option(bus),
      plant_spill_to: fc.option(plant),
      cost: fc.array(real, { minLength: 1, maxLength: 2 }),
      share: fc.array(real, { minLength: 1, maxLength: 2 }),
      bus_link: fc.array(fc.option(bus), { minLength: 1, maxLength: 2 }),
    },
    { requiredKeys: [] },
  )
  .chain((all) =>
    fc
      .subarray(Object.entries(all), { maxLength: Math.min(3, Object.keys(all).length) })
      .map(Object.fromEntries),
  );

const find = (model, label) => model.plants.find((one) => one.label === label);

function assign(model, target, given, resize) {
  const { bus_id, plant_spill_to, bus_link = [], cost, share } = given;
  if (![bus_id, ...bus_link].every((label) => !label || model.buses.includes(label))) return false;
  if (plant_spill_to && (plant_spill_to === target.label || !find(model, plant_spill_to))) return false;
  if (cost && share && cost.length !== share.length) return false;
  for (const names of [["cost", "share"], ["bus_link"]]) {
    const length = names.map((name) => given[name]?.length).find(Boolean);
    if (!length) continue;
    if (!resize && ![0, length].includes(target[names[0]].length)) return false;
    for (const name of names) target[name] = Array.from({ length }, (_, row) => target[name][row] ?? null);
  }
  return Object.assign(target, structuredClone(given));
}

const operation = (name, args, onDatabase, onModel) =>
  fc.tuple(...args).map((given) => ({
    run: (db) => onDatabase(db, ...given),
    predict: (model) => onModel(model, ...given),
    toString: () => `${name} ${fc.stringify(given)}`,
  }));

const createPlant = operation(
  "create",
  [plant, values],
  (db, label, given) => db.create("Plant", { label, ...given }),
  (model, label, given) => {
    const made = {
      label,
      capacity: null,
      units: 1,
      bus_id: null,
      plant_spill_to: null,
      cost: [],
      share: [],
      bus_link: [],
      prices: {},
    };
    return !find(model, label) && assign(model, made, given, false) && model.plants.push(made);
  },
);

const simple = fc.oneof(
  { weight: 3, arbitrary: createPlant },
  operation(
    "add bus",
    [bus],
    (db, label) => db.create("Bus", { label }),
    (model, label) => !model.buses.includes(label) && model.buses.push(label),
  ),
  operation(
    "update",
    [plant, values, fc.boolean()],
    (db, label, given, resize) => db.update("Plant", label, given, { resize }),
    (model, label, given, resize) => find(model, label) && assign(model, find(model, label), given, resize),
  ),
  operation(
    "delete bus",
    [bus],
    (db, label) => db.delete("Bus", label),
    (model, label) => {
      for (const one of model.plants) {
        [one.bus_id, ...one.bus_link] = [one.bus_id, ...one.bus_link].map((other) =>
          other === label ? null : other,
        );
      }
      return model.buses.includes(label) && model.buses.splice(model.buses.indexOf(label), 1);
    },
  ),
  operation(
    "delete",
    [plant],
    (db, label) => db.delete("Plant", label),
    (model, label) => {
      for (const one of model.plants) if (one.plant_spill_to === label) one.plant_spill_to = null;
      return find(model, label) && model.plants.splice(model.plants.indexOf(find(model, label)), 1);
    },
  ),
  ...["setSeriesValue", "updateSeriesValue"].map((call) =>
    operation(
      call,
      [plant, day, spelling, real],
      (db, label, day, spelt, value) =>
        db[call]("Plant", "price", label, { date_time: dateOf(day, spelt) }, value),
      (model, label, day, _, value) => {
        const prices = find(model, label)?.prices;
        return (
          prices && (call === "setSeriesValue" || day in prices) && Object.assign(prices, { [day]: value })
        );
      },
    ),
  ),
  operation(
    "insert",
    [plant, fc.array(fc.tuple(day, real), { minLength: 1, maxLength: 3 })],
    (db, label, rows) =>
      db.insertSeries("Plant", "state", label, {
        date_time: rows.map(([day]) => dateOf(day)),
        price: rows.map(([, value]) => value),
      }),
    (model, label, rows) => {
      const prices = find(model, label)?.prices;
      return (
        prices && rows.every(([day, value]) => !(day in prices) && Object.assign(prices, { [day]: value }))
      );
    },
  ),
  operation(
    "delete series",
    [plant],
    (db, label) => db.deleteSeries("Plant", "state", label),
    (model, label) => find(model, label) && Object.assign(find(model, label), { prices: {} }),
  ),
);

const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: simple },
    fc.record({ inside: fc.array(tie("step"), { maxLength: 4 }), commits: fc.boolean() }),
  ),
}));

function expectSame(db, { buses, plants }) {
  expect(db.readScalars("Bus", "label")).toEqual(buses);
  expect(db.readElements("Plant")).toMatchObject(plants.map(({ prices, ...rest }) => rest));
  expect(db.readMap("Plant", "bus_id")).toEqual(
    plants.map(({ bus_id }) => buses.indexOf(bus_id) + 1 || null),
  );
  const asOf = ({ prices }, day) =>
    DAYS.slice(0, day).reduce((held, earlier) => prices[earlier] ?? held, null);
  expect(DAYS.map((day) => db.readSeriesAt("Plant", "price", dateOf(day)))).toEqual(
    DAYS.map((day) => plants.map((one) => asOf(one, day))),
  );
  expect(plants.map(({ label }) => [...db.readSeries("Plant", "price", label).price])).toEqual(
    plants.map(({ prices }) => Object.values(prices).map((value) => value ?? Number.NaN)),
  );
}

function succeeds(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Runs a step on both, compares them, and gives the new model. */
function play(db, model, step) {
  let next = structuredClone(model);
  const worked = succeeds(() => {
    if (!step.inside) return step.run(db);
    db.transaction(() => {
      for (const inner of step.inside) next = play(db, next, inner);
      if (!step.commits) throw new InputError("undo", "Undo.");
    });
  });
  expect(worked).toBe(step.inside ? step.commits : Boolean(step.predict(next)));
  expectSame(db, worked ? next : model);
  return worked ? next : model;
}

it("behaves as a plain model does, over random operations and nested transactions", () => {
  const holds = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
    using db = createDatabase(":memory:", { schema: { sql: SCHEMA } });
    steps.reduce((model, one) => play(db, model, one), { buses: [], plants: [] });
  });
  fc.assert(holds, { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 50) });
});
