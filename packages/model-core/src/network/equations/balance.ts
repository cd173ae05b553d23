import type { Group, Node } from "../system/system";
import { type Build, dualOf, type Reading, tabulate } from "./build";
import type { Flows } from "./flows";
import type { Inflows } from "./inflow";
import { type StepSum, valueAt } from "./step-sum";
import type { Storages } from "./storage";

/** Currency per MWh, undiscounted. */
export type Prices = (node: Node) => Reading;

/** The members of a group lack energy together: in equal parts, or in proportion to their demand. */
function shareLossOfLoad(build: Build, group: Group, inflows: Inflows): [Node, StepSum][] {
  const nodes = group.nodes.filter(({ isBalanced }) => isBalanced);
  const unserved = build.variables("shared unserved energy", "MWh").atEachStep(group);
  const isWeighted = group.share_loss_of_load === "inflow_weighted";
  const demand = (node: Node, step: number): number =>
    isWeighted ? Math.max(0, -valueAt(inflows(node), step)) : 0;
  const total = build.steps.map((step) => nodes.reduce((sum, node) => sum + demand(node, step), 0));
  return nodes.map((node) => {
    const share = build.steps.map((step) =>
      total[step] > 0 ? demand(node, step) / total[step] : 1 / nodes.length,
    );
    return [node, unserved.times(share)];
  });
}

/** The rows that hold `surplus` at zero, as the row of each step. */
function holdAtZero(build: Build, node: Node, surplus: StepSum): Int32Array[] {
  const { count, paths } = build.steps;
  if (node.has_balance) return [build.rows("balance", "MWh").atEachStep(node, surplus.equals(0))];
  return paths.map(({ steps }) => {
    const row = build.rows("period balance", "MWh").inPeriodOf(node, steps[steps.length - 1]);
    const index = row.plus(surplus.over(steps)).equals(0);
    const rows = new Int32Array(count).fill(-1);
    for (const step of steps) rows[step] = index;
    return rows;
  });
}

/** What enters a node leaves it or is stored, at each step or over each period. Slack makes up the rest, at a penalty. */
export function addBalances(build: Build, flows: Flows, storages: Storages, inflows: Inflows): Prices {
  const { hours, weight } = build.steps;
  const sharing = build.system.groups.filter(({ share_loss_of_load }) => share_loss_of_load !== "no");
  const shared = new Map(sharing.flatMap((group) => shareLossOfLoad(build, group, inflows)));

  return tabulate(
    build.system.nodes.filter(({ isBalanced }) => isBalanced),
    (node) => {
      const created = shared.get(node) ?? build.variables("unserved energy", "MWh").atEachStep(node);
      const removed = build.variables("spilled energy", "MWh").atEachStep(node);
      const { change, loss } = storages(node);
      const supply = flows.netInto(node).times(hours).plus(inflows(node)).plus(created).minus(removed);
      const rows = holdAtZero(build, node, supply.minus(change).minus(loss));
      const price: Reading = (optimum, step) =>
        rows.reduce((sum, row) => sum + dualOf(optimum, row[step]), 0) / weight[step];

      build.charge("slackUp", node, created, build.values(node.penalty_up));
      build.charge("slackDown", node, removed, build.values(node.penalty_down));
      build.record("slackUp", node, created);
      build.record("slackDown", node, removed);
      build.record("price", node, price);
      return price;
    },
  );
}
