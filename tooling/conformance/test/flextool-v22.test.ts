import { readFlexTool } from "@gridloom/flextool-db";
import { runNetwork } from "@gridloom/model-core/network";
import { describe, expect, it } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";

const TOLERANCE = 2e-6;

/** A scenario that took FlexTool's native solver longer than this needs GRIDLOOM_SLOW=1. */
const SLOW_SECONDS = 20;

/**
 * Why each figure of FlexTool 3.10 differs from that of version 25.
 * `data`: the two databases differ. `ignored`: the data is the same, and 3.10 ignored this parameter
 * of a unit's input or output. `losses`: 3.10 counted a group's internal losses as consumption.
 */
const DIFFERENCES = {
  capacity_margin: { cause: "data" },
  network_coal_wind_capacity_margin: { cause: "data" },
  network_coal_wind_reserve_co2_capacity_margin: { cause: "data" },
  water_pump: { cause: "data" },
  coal_ramp_limit: { cause: "ignored", parameter: "ramp_speed_up" },
  coal_wind_inertia: { cause: "ignored", parameter: "inertia_constant" },
  dr_decrease_demand: { cause: "ignored", parameter: "other_operational_cost" },
  dr_increase_demand: { cause: "ignored", parameter: "other_operational_cost" },
  fusion: { cause: "ignored", parameter: "other_operational_cost" },
  curtailment: { cause: "losses", parameter: "non_synchronous" },
  non_sync: { cause: "losses", parameter: "non_synchronous" },
};

function expectObjectives({ solves }, expected) {
  expect(solves).toHaveLength(expected.length);
  for (const [i, { name, objective }] of solves.entries()) {
    const difference =
      Math.abs(objective - expected[i]) / Math.max(Math.abs(objective), Math.abs(expected[i]), 1);
    expect(difference, `${name}: ${objective} against ${expected[i]}`).toBeLessThanOrEqual(TOLERANCE);
  }
}

function withoutLinkParameter(model, parameter) {
  const strip = (links = []) => links.map((link) => ({ ...link, [parameter]: undefined }));
  return {
    ...model,
    unit__inputNode: strip(model.unit__inputNode),
    unit__outputNode: strip(model.unit__outputNode),
  };
}

/** The same physics, with each direction of the one connection as a lossless unit whose loss is a consumer of its own. */
function withLossesAsConsumption(model) {
  const [{ existing, efficiency }] = model.connection;
  const [{ from, to }] = model.connection__node__node;
  const ways = [
    [from, to],
    [to, from],
  ].map(([source, sink]) => ({ source, sink, name: `to_${sink}`, loss: `loss_to_${sink}` }));
  return {
    ...model,
    connection: [],
    connection__node__node: [],
    constraint: ways.map(({ loss }) => ({ name: loss, sense: "equal" })),
    unit: [
      ...model.unit,
      ...ways.flatMap(({ name, loss }) => [
        { name, existing },
        { name: loss, existing },
      ]),
    ],
    unit__inputNode: [
      ...model.unit__inputNode,
      ...ways.flatMap(({ name, loss, source }) => [
        { unit: name, node: source },
        { unit: loss, node: source, constraint_flow_coefficient: { [loss]: -1 } },
      ]),
    ],
    unit__outputNode: [
      ...model.unit__outputNode,
      ...ways.map(({ name, loss, sink }) => ({
        unit: name,
        node: sink,
        constraint_flow_coefficient: { [loss]: 1 / efficiency - 1 },
      })),
    ],
  };
}

const run = (model) => runNetwork(model, { mipGap: 0 });
const read = async ({ database, scenario }) =>
  (await readFlexTool(corpusPath("flextool", database), { scenario })).model;

describeCorpus("FlexTool's version-22 databases", () => {
  const { v22, scenarios } = readCorpusJson("flextool", "expected.json");
  const newer = ({ database, scenario }) =>
    scenarios.find(
      (other) => other.database === database.replace("v22", "v25") && other.scenario === scenario,
    );
  const each = (cases, test) => {
    for (const entry of cases) {
      const isSlow = newer(entry)?.highs_seconds > SLOW_SECONDS;
      it(`${entry.database} ${entry.scenario}`, { timeout: 3_600_000 }, async ({ skip }) => {
        if (isSlow && process.env.GRIDLOOM_SLOW !== "1") skip("Slow: set GRIDLOOM_SLOW=1 to run it.");
        await test(entry);
      });
    }
  };
  const differing = v22.filter(({ agrees_with_v25 }) => agrees_with_v25 === false);
  const hasNodes = ({ database }) => !database.includes("time_settings_only");

  describe("meet the figures that agree with version 25", () => {
    each(
      v22.filter(({ agrees_with_v25 }) => agrees_with_v25),
      async (entry) => {
        expectObjectives(await run(await read(entry)), entry.objectives);
      },
    );
  });

  it("have a cause on record for each figure that does not", () => {
    expect(differing.map(({ scenario }) => scenario).sort()).toEqual(Object.keys(DIFFERENCES).sort());
  });

  describe("meet their own figures where the data differs", () => {
    each(
      differing.filter(({ scenario }) => DIFFERENCES[scenario]?.cause === "data"),
      async (entry) => {
        expectObjectives(await run(await read(entry)), entry.objectives);
      },
    );
  });

  describe("meet version 25's figures with a notice where the model differs, and their own once that is undone", () => {
    each(
      differing.filter(({ scenario }) => DIFFERENCES[scenario]?.parameter),
      async (entry) => {
        const { cause, parameter } = DIFFERENCES[entry.scenario];
        const model = await read(entry);
        const result = await run(model);
        expectObjectives(
          result,
          newer(entry).solves.map(({ objective }) => objective),
        );
        const older =
          cause === "ignored" ? withoutLinkParameter(model, parameter) : withLossesAsConsumption(model);
        expectObjectives(await run(older), entry.objectives);
        const notices = result.diagnostics.filter(
          ({ severity, code }) => severity === "notice" && code === "older-data-version",
        );
        expect(notices.map(({ place }) => place?.column)).toContainEqual(expect.stringContaining(parameter));
      },
    );
  });

  describe("run where FlexTool 3.10 left no figure", () => {
    each(
      v22.filter((entry) => typeof entry.agrees_with_v25 !== "boolean" && hasNodes(entry)),
      async (entry) => {
        expect((await run(await read(entry))).status).toBe("optimal");
      },
    );
  });

  it("say that the time settings alone have no nodes", async () => {
    await expect(read(v22.find((entry) => !hasNodes(entry)))).rejects.toMatchObject({ code: "no-nodes" });
  });
});
