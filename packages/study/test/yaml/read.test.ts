import { readFileSync } from "node:fs";
import { join } from "node:path";
import { GridloomError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorsOf, examples, plain, read } from "./files";

const SMALL = `time: {steps: 2}
nodes:
  Malmö:
    has_balance: true
    inflow: [-1, -2]
units:
  gas: {existing: 5, outputs: [Malmö]}
`;

const modelOf = async (text, scenario?) => plain((await read(text)).readScenario(scenario).model);
const brief = (errors) => errors.map(({ code, place }) => `${place.line}:${place.character} ${code}`);

describe("a YAML model", () => {
  it("becomes entities and links", async () => {
    expect(await modelOf(SMALL)).toEqual({
      timeline: [{ name: "time", timestep_duration: { keys: ["t0001", "t0002"], values: [1, 1] } }],
      node: [{ name: "Malmö", has_balance: true, inflow: [-1, -2] }],
      unit: [{ name: "gas", existing: 5 }],
      unit__outputNode: [{ unit: "gas", node: "Malmö" }],
    });
  });

  it.each([
    ["a byte-order mark", `\ufeff${SMALL}`],
    ["an accent as two characters", SMALL.replace("ö", "o\u0308")],
    ["CRLF", SMALL.replaceAll("\n", "\r\n")],
    ["UTF-16", Buffer.from(`\ufeff${SMALL}`, "utf16le")],
    ["Windows-1252", Buffer.from(SMALL, "latin1")],
    ["yes", SMALL.replace("true", "yes")],
    ["TRUE", SMALL.replace("true", "TRUE")],
    ["document marks", `---\n${SMALL}...\n`],
    ["a quoted number", SMALL.replace("5", '"5"')],
    ["a tab after a colon", SMALL.replace(": true", ":\ttrue")],
    ["one name for a list", SMALL.replace("[Malmö]", "Malmö")],
    ["a list with dashes", SMALL.replace("[-1, -2]", "\n    - -1\n    - -2")],
    ["a bracket under its key", SMALL.replace("[-1, -2]", "[\r\n      -1, -2, # it's MW\r\n\r\n    ]")],
    ["an anchor and a merge", `x-a: &a {existing: 9}\n${SMALL.replace("{existing", "{<<: *a, existing")}`],
  ])("reads the same with %s", async (_, text) => {
    expect(await modelOf(text)).toEqual(await modelOf(SMALL));
  });

  it("takes names and keys as they are written, in their order", async () => {
    const { study } = await read(`
      solves: {s: {years_represented: {2040: 1, 2030: 1}, highs_presolve: off, invest_periods: 2030}}
      nodes: {no: , 007: , 1.10: , __proto__: }`);
    expect(study.common.node.map(({ name }) => name)).toEqual(["no", "007", "1.10", "__proto__"]);
    expect(study.common.solve).toEqual([
      {
        name: "s",
        years_represented: { keys: ["2040", "2030"], values: [1, 1] },
        highs_presolve: "off",
        invest_periods: ["2030"],
      },
    ]);
  });

  it("lets an alternative change part of the time, a connection's ends, and a value back to its default", async () => {
    const text = `
      time: {name: day, start: 2030-01-01, steps: 2, timestep_duration: 12}
      nodes: {a: {has_balance: true, penalty_up: 5}, b: {has_balance: true}, c: {has_balance: true}}
      connections: {line: {from: a, to: b, existing: 1}}
      alternatives:
        other:
          time: {steps: 3}
          nodes: {a: {penalty_up: null}}
          connections: {line: {from: a, to: c}}
      scenarios: {same: [], changed: [other]}`;
    const [same, changed] = [await modelOf(text, "same"), await modelOf(text, "changed")];
    expect(changed.timeline[0].timestep_duration.keys.at(-1)).toBe("2030-01-02T00:00:00");
    expect([same.node[0].penalty_up, changed.node[0].penalty_up]).toEqual([5, undefined]);
    expect(same.connection__node__node).toEqual([{ connection: "line", from: "a", to: "b" }]);
    expect(changed.connection__node__node).toEqual([{ connection: "line", from: "a", to: "c" }]);
  });
});

describe("faults", () => {
  it("are reported together, in order, with line and column and without echoes", async () => {
    const errors = await errorsOf(
      read(`time: {steps: 3}
node:
  town:
    has_balanse: yes
    has_storage: yes
    inflow: [-1, -2, x]
    penalty_up: 1,5
    penalty_down:
units:
  gas:
    existing: -100
    other_operational_cost: 50
    invest_method: invest
    outputs: [twon]
  gas: {}
scenarios: {a: [nothing]}`),
    );
    expect(brief(errors)).toEqual([
      "2:1 unknown-key",
      "4:5 unknown-key",
      "6:22 invalid-type",
      "7:17 invalid-type",
      "8:5 missing-value",
      "11:5 out-of-range",
      "12:5 unknown-key",
      "13:5 invalid-choice",
      "14:15 unknown-node",
      "15:3 duplicate-key",
      "16:17 unknown-alternative",
    ]);
    expect(errors[1].hint).toBe('Did you mean "has_balance"?');
    expect(errors[6].hint).toContain("units.NAME.outputs.NAME");
  });

  it("point at the alternative that the scenario takes the value from", async () => {
    const text = `${SMALL}alternatives:\n  a:\n    units: {gas: {existing: -1}}\nscenarios: {good: [], bad: [a]}`;
    expect(await errorsOf(read(text), "good")).toEqual([]);
    expect(brief(await errorsOf(read(text), "bad"))).toEqual(["10:19 out-of-range"]);
  });

  it("do not include a profile that only another scenario uses", async () => {
    const text = `${SMALL}  wind: {active: false, existing: 1, outputs: {Malmö: {profiles: {used: upper_limit}}}}
profiles: {used: 0.5, idle: 0.5}`;
    const { diagnostics } = (await read(text)).readScenario();
    expect(diagnostics.map(({ severity, place }) => `${severity} ${place.entity}`)).toEqual([
      'notice profile "used"',
      'warning profile "idle"',
    ]);
  });

  it.each([
    ["a tab", "nodes:\n\ta: {}", "yaml-syntax", /tab/],
    ["a non-breaking space", "nodes:\n\u00a0\u00a0a: {}", "yaml-syntax", /non-breaking/],
    ["an open bracket", "nodes: [a\nunits: {}", "yaml-syntax", /not be closed/],
    ["a colon with no space", SMALL.replace("existing: 5", "existing:5"), "unknown-key", /space after/],
    ["a list of entities", "time: {steps: 1}\nnodes:\n  - name: a", "invalid-type", /no dash/],
    ["an empty file", "# nothing\n", "not-a-model", /empty/],
    ["other YAML", "services: {web: {}}", "not-a-model", /gridloom init/],
    ["a newer format", "format_version: 2\nnew_things: []", "newer-format", /Upgrade/],
    ["two documents", `${SMALL}---\nnodes: {}`, "several-documents", /second/],
    ["a tag", SMALL.replace("5", "!include 5"), "unknown-tag", /include/],
    ["no time", "nodes: [a]", "missing-timeline", /steps: 24/],
    ["FlexTool's name for a link", `${SMALL}group__node: {}`, "unknown-key", /groups.NAME.nodes/],
    ["an alias inside its own anchor", "nodes: &a {b: *a}", "unknown-anchor", /complete/],
    ["deep nesting", `nodes: ${"[".repeat(5000)}`, "too-deep", /32/],
    ["too many values", `nodes: [${"1,".repeat(600_000)}]`, "too-large", /CSV/],
    ["too many bytes", `# ${"x".repeat(17 * 2 ** 20)}`, "too-large", /16 MiB/],
    [
      "too many links",
      `x-a: &a [${[...Array(400).keys()]}]\ngroups: {${[...Array(400).keys()].map((i) => `g${i}: {nodes: *a}`)}}`,
      "too-large",
      /entities and links/,
    ],
    ["too many steps", "time: {steps: 1e12}\nnodes: [a]", "too-large", /steps/],
    [
      "aliases that multiply",
      `x-0: &a0 [1, 1]\n${Array.from({ length: 40 }, (_, i) => `x-${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`).join("")}`,
      "too-large",
      /aliases/,
    ],
  ])("explain %s", async (_, text, code, words) => {
    const [first] = await errorsOf(read(text));
    expect(first.code).toBe(code);
    expect(`${first.message} ${first.hint}`).toMatch(words);
  });

  it("are all that a damaged file gives", async () => {
    const texts = ["investment", "stochastics", "reserves", "faster-runs", "time-structure"].map((name) =>
      readFileSync(join(examples, `${name}.yaml`), "utf8"),
    );
    const piece = fc.constantFrom(
      ...'[]{}:,-&*!?|>#"\n\t\0 '.split(""),
      "",
      "null",
      "1e999",
      "<<: ",
      "file: x",
      "---\n",
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { minLength: 1, maxLength: 3 });
    const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
    const property = fc.asyncProperty(fc.constantFrom(...texts), edits, async (original, changes) => {
      const text = changes.reduce((whole, [where, length, added]) => {
        const at = (where * 7919) % whole.length;
        return whole.slice(0, at) + added + whole.slice(at + length);
      }, original);
      try {
        const { study, readScenario } = await read(text);
        readScenario(study.scenarios[0]?.name);
      } catch (error) {
        if (!(error instanceof GridloomError)) throw error;
        expect(error.diagnostics.some(({ severity }) => severity === "error")).toBe(true);
      }
    });
    await fc.assert(property, { seed: 8, numRuns });
  }, 600_000);
});
