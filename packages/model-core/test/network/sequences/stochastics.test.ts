import { describe, expect, it } from "vitest";
import { type NetworkModel, planNetwork } from "../../../src/network";
import { AS_FLEXTOOL, area, join, plant, town } from "../methods/parts";
import { costsOf, rolling, solve, tank } from "./solves";

const STOCHASTIC = area({ include_stochastics: true }, ["town", "tank"]);

/** Demands from the step numbered `first` on, as a forecast made at that step. */
function from(first: number, ...demands: number[]) {
  const name = (step: number) => `t000${step}`;
  return { [name(first)]: Object.fromEntries(demands.map((demand, i) => [name(first + i), 0 - demand])) };
}

// Gas costs 1 in the first hour and 3 in the second; the tank is empty, and what is left in it is lost.
const supply = [plant("gas", 100, [1, 3]), tank(100, { storage_start_end_method: "fix_start" }), STOCHASTIC];

describe("branches from the first step of a single solve", () => {
  const parts = (realWeight: number): NetworkModel[] => [
    town([0, 0], { inflow: { real: from(1, 0, 10), high: from(1, 0, 30) } }),
    ...supply,
    solve({
      stochastic_branches: { p: { real: { t0001: { yes: realWeight } }, high: { t0001: { no: 1 } } } },
    }),
  ];

  it("use the storage alike, and are weighted", async () => {
    // The tank must give the same in both, so only 10; the high branch buys its other 20 at 3.
    const { windows, total } = await costsOf(parts(3));
    expect(windows).toEqual([10 + (1 / 4) * 60]);
    expect(total).toBe(10);
  });

  it("give the realised branch weight 1 under FlexTool's behaviour, with a warning", async () => {
    const { windows, codes } = await costsOf([...parts(3), AS_FLEXTOOL]);
    expect(windows).toEqual([10 + (1 / 2) * 60]);
    expect(codes).toContain("realized-branch-spans-horizon");
  });

  it("are free to use a storage outside the stochastic groups differently", async () => {
    const [demand, gas, store, , branches] = parts(1);
    expect(
      (await costsOf([demand, gas, store, area({ include_stochastics: true }), branches])).windows,
    ).toEqual([20]);
  });

  it("follow the realised series where no group is stochastic", async () => {
    expect((await costsOf(parts(1).filter((part) => part !== STOCHASTIC))).windows).toEqual([10]);
  });

  it("share one investment, and pay for it once", async () => {
    // A MW costs 2 for the 2 hours; the 30 that the high branch needs are built.
    const invest = { invest_method: "invest_no_limit", invest_cost: 8760 / 1000, lifetime: 1 } as const;
    const { windows } = await costsOf([
      town([0, 0], { inflow: { real: from(1, 0, 10), high: from(1, 0, 30) } }),
      plant("gas", 0, 1, invest),
      area({ include_stochastics: true }),
      solve({
        invest_periods: ["p"],
        stochastic_branches: { p: { real: { t0001: { yes: 1 } }, high: { t0001: { no: 1 } } } },
      }),
    ]);
    expect(windows).toEqual([30 * 2 + (10 + 30) / 2]);
  });

  it("share the online status", async () => {
    // Online for the high branch's 30, the unit must run at 15 in the other, which spills 5 at 2.
    const { windows } = await costsOf([
      town([0], { inflow: { real: from(1, 10), high: from(1, 30) }, penalty_down: 2 }),
      plant("gas", 100, 1, { startup_method: "linear", min_load: 0.5 }),
      area({ include_stochastics: true }),
      solve({ stochastic_branches: { p: { real: { t0001: { yes: 1 } }, high: { t0001: { no: 1 } } } } }),
    ]);
    expect(windows).toEqual([(15 + 5 * 2 + 30) / 2]);
  });
});

describe("branches from a later step of a single solve", () => {
  const parts = (highWeight: number) => [
    town([0, 0], { inflow: { mid: { ...from(1, 5), ...from(2, 10) }, high: from(2, 30) } }),
    ...supply,
    solve({
      stochastic_branches: {
        p: { mid: { t0001: { yes: 1 }, t0002: { yes: 3 } }, high: { t0002: { no: highWeight } } },
      },
    }),
  ];

  it("share the steps before, which alone are realised", () => {
    expect(planNetwork(join(...parts(1))).windows[0].periods).toMatchObject([
      { branch: null, lastStep: "t0001", realizedSteps: 1, probability: 1 },
      { branch: "mid", firstStep: "t0002", realizedSteps: 0, probability: 0.75 },
      { branch: "high", firstStep: "t0002", realizedSteps: 0, probability: 0.25 },
    ]);
  });

  it("store for the high demand only if it is likely enough", async () => {
    // A stored MWh beyond 10 costs 1 and saves 3 with the high branch's probability.
    expect(await costsOf(parts(1))).toMatchObject({ windows: [5 + 10 + 0.25 * 60], total: 15 });
    expect(await costsOf(parts(3))).toMatchObject({ windows: [5 + 30], total: 35 });
  });
});

describe("branches in rolls", () => {
  const parts = [
    town([0, 0], {
      inflow: {
        real: { ...from(1, 0), ...from(2, 25) },
        low: { ...from(1, 0, 10), ...from(2, 25) },
        high: { ...from(1, 0, 30), ...from(2, 25) },
      },
    }),
    ...supply,
    solve({
      ...rolling(1, 2),
      stochastic_branches: {
        p: {
          real: { t0001: { yes: 1 }, t0002: { yes: 1 } },
          low: { t0001: { no: 1 }, t0002: { no: 1 } },
          high: { t0001: { no: 0.8 }, t0002: { no: 0.8 } },
        },
      },
    }),
    AS_FLEXTOOL,
  ];

  it("look ahead by the forecasts alone when corrected", async () => {
    // The high branch has 4/9, and 3 × 4/9 > 1, so 30 are stored; 25 turn out to be needed.
    const { windows, total, codes } = await costsOf(parts, { corrected: true });
    expect({ windows, total }).toEqual({ windows: [30, 0], total: 30 });
    expect(codes).not.toContain("forecast-gap");
  });

  it("also look ahead by the realised branch, gaps and all, under FlexTool's behaviour", async () => {
    // The realised branch sees no demand, so the high one has only 2/7, and 3 × 2/7 < 1: 10 are stored.
    const { windows, codes } = await costsOf(parts);
    expect(windows[0]).toBeCloseTo(10 + (2 / 7) * 60);
    expect(windows[1]).toBe(15 * 3);
    expect(codes).toEqual(expect.arrayContaining(["forecast-gap", "realized-branch-spans-horizon"]));
  });
});

it("makes a shared profile stochastic only for the users in a stochastic group", async () => {
  const profile = { real: { t0001: { t0001: 1 } }, calm: { t0001: { t0001: 0 } } };
  const { windows } = await costsOf([
    town([20]),
    plant("gas", 100, 1),
    plant("near", 10, 0),
    plant("far", 10, 0),
    {
      profile: [{ name: "wind", profile }],
      unit__node__profile: ["near", "far"].map((unit) => ({
        unit,
        node: "town",
        profile: "wind",
        profile_method: "upper_limit",
      })),
      group: [{ name: "uncertain", include_stochastics: true }],
      group__unit: [{ group: "uncertain", unit: "near" }],
    },
    solve({ stochastic_branches: { p: { real: { t0001: { yes: 1 } }, calm: { t0001: { no: 1 } } } } }),
  ]);
  expect(windows).toEqual([10 / 2]);
});
