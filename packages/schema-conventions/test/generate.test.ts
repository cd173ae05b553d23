import { describe, expect, it } from "vitest";
import { describeSchema, toMermaid, toTypeScript } from "../src";
import { toZod } from "../src/zod";
import { PLANTS } from "./schemas";

const schema = describeSchema({ sql: PLANTS });

describe("zod schemas", () => {
  const { Plant } = toZod(schema);
  const gas = { label: "gas", capacity: 100 };

  it("accept an element with every kind of value", () => {
    const whole = {
      ...gas,
      units: 2n ** 62n,
      date_built: "2030-01-01 06:00",
      bus_id: "north",
      bus_link: [1, null],
      share: Float64Array.of(0.5, Number.NaN),
      offer: { date_time: ["2030", new Date(0), 0], block: [1, 2, 3], price: [1, null, 3] },
    };
    expect(Plant.parse(whole)).toEqual({ ...whole, share: [0.5, null] });
  });

  it.for([
    { capacity: undefined },
    { capacity: null },
    { capacity: "100" },
    { units: 1.5 },
    { date_built: "2030-02-30" },
    { date_built: "2030-0" },
    { capcity: 1 },
    { wind: "wind.csv" },
    { share: [] },
    { share: [1], bus_link: [1, 2] },
    { offer: { date_time: ["2030"], price: [1] } },
    { offer: { date_time: ["2030"], block: [1, 2] } },
  ])("refuse %o", (change) => {
    expect(Plant.safeParse({ ...gas, ...change }).success).toBe(false);
  });
});

it("draws collections and relations", () => {
  const lines = toMermaid(schema).split("\n");
  expect(lines.slice(0, 4)).toEqual(["erDiagram", '  "Configuration" {', "    integer id PK", "  }"]);
  expect(lines).toContain('    real price "series offer"');
  expect(lines).toContain('  "Plant" }o--o| "Bus" : "bus_id"');
  expect(lines).toContain('  "Plant" }o--o{ "Bus" : "bus_link"');
});

it("names the generated interface", () => {
  expect(toTypeScript(schema, { name: "Plants" })).toContain("export interface Plants {");
  expect(() => toTypeScript(schema, { name: "my types" })).toThrow("cannot name a type");
});
