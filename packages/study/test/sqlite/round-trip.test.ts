import { readdirSync } from "node:fs";
import { join } from "node:path";
import { resolveScenario } from "@gridloom/model-core/network";
import { expect, it } from "vitest";
import { readYamlStudy } from "../../src/yaml";
import { examples, plain } from "../yaml/files";
import { graph } from "./models";
import { opened, written } from "./studies";

async function roundTrip(study) {
  const read = await opened(await written({ formulation: "network", study })).readContent();
  expect(read.diagnostics).toEqual([]);
  return read.study;
}

const only = (common) => ({ common, alternatives: [], scenarios: [] });

it.each(readdirSync(examples).filter((name) => name.endsWith(".yaml")))(
  "keeps every scenario of %s",
  async (name) => {
    const { study } = await readYamlStudy(join(examples, name));
    const stored = opened(await written({ formulation: "network", study }));
    expect(stored.scenarios()).toEqual(study.scenarios);
    for (const { name: scenario } of study.scenarios.length > 0 ? study.scenarios : [{}])
      expect(plain((await stored.readModel({ scenario })).model)).toEqual(
        plain(resolveScenario(study, scenario)),
      );
  },
);

it("keeps every shape of value, empty ones and resets", async () => {
  const map = (keys, values) => ({ keys, values });
  const study = {
    behaviour: "flextool",
    dataVersion: 22,
    common: {
      solve: [
        {
          name: "s",
          period_timeset: map(["2040", "2030"], ["b", "a"]),
          realized_periods: map(["one", "two", "three"], [["p1", "p2"], [], ["p3"]]),
          invest_periods: ["p1"],
          stochastic_branches: map(
            ["p1"],
            [map(["wet", "dry"], [map(["t1"], [map(["yes"], [1])]), map(["t1"], [map(["no"], [2])])])],
          ),
        },
      ],
      node: [{ name: "n", inflow: { ...map(["x"], [0.1 + 0.2]), index: "period" }, existing: map([], []) }],
      connection: [{ name: "c", is_DC: false, efficiency: [1e-300, 1] }],
    },
    alternatives: [
      {
        name: "a",
        changes: {
          solve: [{ name: "s", invest_periods: [], solver: null }],
          node: [{ name: "n", inflow: null, active: false }],
        },
      },
    ],
    scenarios: [],
  };
  expect(plain(await roundTrip(study))).toEqual(study);
});

it("keeps names that look like its own labels, or like SQL", async () => {
  const names = ["a", "a@common", "a@x", "a.b", "b", "'; DROP TABLE Unit; --", "__proto__", "Åsele ⚡"];
  const study = {
    common: {
      unit: names.map((name) => ({ name, existing: 1 })),
      unit__outputNode: [
        { unit: "a.b", node: "c" },
        { unit: "a", node: "b.c" },
      ],
    },
    alternatives: ["x", "common"].map((name) => ({ name, changes: { unit: [{ name: "a", existing: 2 }] } })),
    scenarios: [{ name: "s", alternatives: ["common", "x"] }],
  };
  expect(await roundTrip(study)).toEqual(study);
});

it.each([
  [{ unit: [{ name: "u", exsting: 1 }] }, "unknown-parameter"],
  [{ units: [] }, "unknown-parameter"],
  [{ unit: [{ name: "u", existing: Number.NaN }] }, "invalid-type"],
  [{ unit: [{ name: "u", existing: "much" }] }, "invalid-type"],
  [{ unit: [{ name: "u" }, { name: "u" }] }, "duplicate-entity"],
])("refuses what it would lose: %j", async (common, code) => {
  await expect(written({ formulation: "network", study: only(common) })).rejects.toMatchObject({ code });
});

it("keeps a graph model and its layout", async () => {
  const model = { ...graph, layout: "v0.22" };
  expect((await opened(await written({ formulation: "graph", model })).readContent()).model).toEqual(model);
});
