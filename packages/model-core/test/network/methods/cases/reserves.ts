import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { area, join, line, market, plant, profiled, town } from "../parts";

type Requirement = Omit<NetworkEntity<"reserve__upDown__group">, "reserve" | "upDown" | "group">;
type Offer = Omit<NetworkEntity<"reserve__upDown__unit__node">, "reserve" | "upDown" | "unit" | "node">;

function required(upDown: string, requirement: Requirement): NetworkModel {
  return join(area({}), {
    reserve: [{ name: "fast" }],
    reserve__upDown__group: [{ reserve: "fast", upDown, group: "area", ...requirement }],
  });
}

function offered(upDown: string, unit: string, offer: Offer): NetworkModel {
  return { reserve__upDown__unit__node: [{ reserve: "fast", upDown, unit, node: "town", ...offer }] };
}

/**
 * Each kind of need arises in a step of its own: 30 MW by the series, then half of 40 MW of wind, then
 * the loss of 60 MW of nuclear. A standby offers 5 MW, and each MW missing costs 2.
 */
function threeNeeds(reserve_method: Requirement["reserve_method"]): NetworkModel {
  return join(
    town([0, 40, 60]),
    required("up", { reserve_method, reservation: [30, 0, 0], penalty_reserve: 2 }),
    plant("wind", 40, 0),
    profiled("wind", "fixed", [0, 1, 0]),
    offered("up", "wind", { increase_reserve_ratio: 0.5 }),
    plant("nuclear", 60, 0),
    profiled("nuclear", "fixed", [0, 0, 1]),
    offered("up", "nuclear", { large_failure_ratio: 1 }),
    plant("standby", 50, 500),
    offered("up", "standby", { max_share: 0.1 }),
  );
}

const [SERIES, DYNAMIC, FAILURE] = [30 - 5, 20 - 5, 60 - 5];

const MISSING = [
  ["no_reserve", 0],
  ["timeseries_only", SERIES],
  ["dynamic_only", DYNAMIC],
  ["large_failure_only", FAILURE],
  ["timeseries_and_dynamic", SERIES + DYNAMIC],
  ["timeseries_and_large_failure", SERIES + FAILURE],
  ["dynamic_and_large_failure", DYNAMIC + FAILURE],
  ["all", SERIES + DYNAMIC + FAILURE],
] as const;

const twenty = { reserve_method: "timeseries_only", reservation: 20 } as const;
const gasAndBackup = join(plant("gas", 100, 10), plant("backup", 100, 30));

export const reserves: HandSolved[] = [
  ...MISSING.map(([method, missing]) => ({
    of: `reserve__upDown__group.reserve_method=${method}`,
    does: `leaves ${missing} MWh missing`,
    model: threeNeeds(method),
    cost: missing * 2,
  })),
  {
    does: "upward reserve takes capacity, and more of it if it is unreliable",
    // 20 / 0.8 = 25 MW are held back, for two hours. One more MW moves 1.25 MW from 10 to 30.
    model: join(
      town([200], {}, 2),
      gasAndBackup,
      required("up", twenty),
      offered("up", "gas", { max_share: 1, reliability: 0.8 }),
    ),
    cost: 2 * (75 * 10 + 25 * 30),
    tables: {
      process__reserve__upDown__node__period__t: {
        unit__reserve__upDown__node__unit__gas__fast__up__town: [25],
      },
      reserve_price__upDown__group__period__t: { fast__up__area: [1.25 * 20] },
    },
  },
  {
    does: "downward reserve needs output that can be shed",
    // The backup can offer half of its output, so it runs at 40 MW.
    model: join(
      town([100]),
      gasAndBackup,
      required("down", twenty),
      offered("down", "backup", { max_share: 0.5 }),
    ),
    cost: 60 * 10 + 40 * 30,
  },
  {
    does: "a connection's offer takes its capacity",
    model: join(
      town([100]),
      market("grid", 10),
      line("line", "grid", "town", { existing: 100 }),
      plant("backup", 100, 30),
      required("up", twenty),
      {
        reserve__upDown__connection__node: [
          { reserve: "fast", upDown: "up", connection: "line", node: "town", max_share: 1 },
        ],
      },
    ),
    cost: 80 * 10 + 20 * 30,
  },
  {
    does: "missing reserve is paid for by the hour",
    model: join(
      town([0], {}, 3),
      gasAndBackup,
      required("up", { ...twenty, penalty_reserve: 2 }),
      offered("up", "gas", { max_share: 0.05 }),
    ),
    cost: 3 * (20 - 5) * 2,
  },
];
