import { describe, expect, it } from "vitest";
import { chooseScenario, resolveScenario } from "../../src/network";

const study = {
  behaviour: "flextool",
  common: {
    node: [{ name: "town", inflow: { t1: -1, t2: -2 } }],
    unit: [
      { name: "wind", existing: 20, active: false },
      { name: "coal", existing: 500, efficiency: 0.4 },
    ],
    unit__outputNode: [
      { unit: "wind", node: "town" },
      { unit: "coal", node: "town" },
    ],
  },
  alternatives: [
    { name: "windy", changes: { unit: [{ name: "wind", active: true }] } },
    { name: "small", changes: { unit: [{ name: "coal", existing: 100, efficiency: undefined }] } },
    { name: "large", changes: { unit: [{ name: "coal", existing: 900, efficiency: null }] } },
    { name: "closed", changes: { unit: [{ name: "coal", active: false }] } },
    { name: "farm", changes: { node: [{ name: "farm" }, { name: "town", inflow: { t2: -5 } }] } },
    {
      name: "to farm",
      changes: {
        unit__outputNode: [
          { unit: "coal", node: "farm" },
          { unit: "coal", node: "twon" },
        ],
      },
    },
  ],
  scenarios: [],
};

const resolve = (...alternatives) => resolveScenario({ ...study, scenarios: [{ name: "s", alternatives }] });

describe("resolveScenario", () => {
  it("gives the common layer without inactive entities and their links", () => {
    expect(resolve()).toStrictEqual({
      behaviour: "flextool",
      node: study.common.node,
      unit: [{ name: "coal", existing: 500, efficiency: 0.4 }],
      unit__outputNode: [{ unit: "coal", node: "town" }],
    });
  });

  it("lets the later alternative win, parameter by parameter, and null clear a value", () => {
    expect(resolve("small").unit).toStrictEqual([{ name: "coal", existing: 100, efficiency: 0.4 }]);
    expect(resolve("small", "large").unit).toStrictEqual([{ name: "coal", existing: 900 }]);
    expect(resolve("large", "small").unit).toStrictEqual([{ name: "coal", existing: 100 }]);
  });

  it("keeps the order of first appearance, and replaces maps whole", () => {
    expect(resolve("windy").unit.map(({ name }) => name)).toEqual(["wind", "coal"]);
    expect(resolve("farm").node).toStrictEqual([{ name: "town", inflow: { t2: -5 } }, { name: "farm" }]);
  });

  it("does not bring an entity back by giving it values", () => {
    expect(resolve("closed", "large").unit).toBeUndefined();
  });

  it("drops a link to another alternative's entity, but keeps one to a misspelt name for the check", () => {
    expect(resolve("to farm").unit__outputNode.map(({ node }) => node)).toEqual(["town", "twon"]);
    expect(resolve("to farm", "farm").unit__outputNode.map(({ node }) => node)).toEqual([
      "town",
      "farm",
      "twon",
    ]);
  });

  it("takes a plain model as a study with no variants", () => {
    const common = { node: [{ name: "town" }] };
    expect(resolveScenario({ common, alternatives: [], scenarios: [] })).toStrictEqual(common);
  });

  it("reports together what merging would hide", () => {
    const common = { nodes: [], unit: [{ name: "coal" }, { name: "coal", active: "no" }] };
    const scenarios = [{ name: "s", alternatives: ["wnidy", "small", "small"] }];
    const codes = [
      "unknown-alternative",
      "duplicate-alternative",
      "unknown-class",
      "duplicate-entity",
      "invalid-type",
    ];
    expect(() => resolveScenario({ ...study, common, scenarios })).toThrow(
      expect.objectContaining({ diagnostics: codes.map((code) => expect.objectContaining({ code })) }),
    );
  });
});

describe("chooseScenario", () => {
  const two = { ...study, scenarios: ["today", "plan"].map((name) => ({ name, alternatives: [] })) };

  it("takes the named one", () => {
    expect(chooseScenario(two, "plan").name).toBe("plan");
  });

  it.each([
    [two, undefined, 'There are 2 scenarios: "today", "plan".'],
    [two, "paln", 'Did you mean "plan"?'],
    [two, "windy", 'That is an alternative. The scenarios are "today", "plan".'],
    [study, undefined, "no scenario says which"],
  ])("says how to go on (%#)", (given, name, words) => {
    expect(() => chooseScenario(given, name)).toThrow(words);
  });
});
