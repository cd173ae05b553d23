import type { CheckContext } from "./context";
import { names } from "./methods";

/** A switch of a group, and the value that it is pointless or dangerous without. */
const SWITCHES = [
  ["has_inertia", "", "inertia_limit", "no inertia is required"],
  ["has_non_synchronous", "", "non_synchronous_limit", "all non-synchronous supply is penalised"],
  ["co2_method", "price", "co2_price", "CO2 costs nothing"],
  ["co2_method", "period", "co2_max_period", "no CO2 may be emitted"],
  ["co2_method", "total", "co2_max_total", "no CO2 may be emitted"],
] as const;

const FLOW_LIMITS = ["max_instant_flow", "max_cumulative_flow"] as const;

export function checkGroups(context: CheckContext): void {
  for (const group of context.all("group")) {
    const report = context.about("group", group);
    for (const [method, word, parameter, outcome] of SWITCHES) {
      if (!group[method] || !names(String(group[method]), word) || group[parameter] !== undefined) continue;
      report.warning("zero-limit", parameter, `${method} is set, but this is absent and so 0: ${outcome}.`);
    }
    for (const limit of FLOW_LIMITS.filter((name) => group[name] === 0)) {
      report.warning(
        "no-effect",
        limit,
        "It has no effect: 0 means no limit.",
        "To stop the flow, give a tiny limit such as 1e-6.",
      );
    }
  }
  checkSharedLoss(context);
}

function checkSharedLoss(context: CheckContext): void {
  const shared = new Set<string>();
  for (const member of context.all("group__node")) {
    const { share_loss_of_load = "no" } = context.where("group", "name", member.group)[0];
    if (share_loss_of_load === "no" || shared.size < shared.add(member.node).size) continue;
    const message = "The node is already in another group with share_loss_of_load.";
    context.about("group__node", member).error("several-sharing-groups", null, message);
  }
}
