import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import { figure } from "./figure";
import { marginSlack } from "./ledger";
import { mapSeries, NEGLIGIBLE } from "./series";
import type { View } from "./view";

/** One way in which the optimum may break a rule at a price. */
interface Slack {
  readonly entity: string;
  /** The parameter that prices it. */
  readonly penalty: string;
  /** Ends the sentence that begins with the amount. */
  readonly what: string;
  readonly unit: "MW" | "MWs";
  readonly values: Float64Array;
}

interface Use extends Pick<Slack, "entity" | "penalty"> {
  readonly message: string;
  readonly amount: number;
}

/** More would bury the other messages. The tables have them all. */
const MOST_WARNINGS = 12;

/** Removing energy for nothing is how a model allows spill, and no cause for a warning. */
function pricedSpill(view: View, name: string, spill: Float64Array): Float64Array {
  const costs = view.run.costs.filter(({ category, entity }) => category === "slackDown" && entity === name);
  const paid = view.sum(costs, ({ values }) => values);
  return mapSeries(spill, (value, step) => (paid[step] === 0 ? 0 : value));
}

function* slacksOf(view: View): Generator<Slack> {
  const { nodes, groups, requirements } = view.system;
  for (const node of nodes.filter(({ isBalanced }) => isBalanced)) {
    const at = { entity: `node ${quote(node.name)}`, unit: "MW" } as const;
    const lack = view.power(view.series("slackUp", node));
    const surplus = view.power(pricedSpill(view, node.name, view.series("slackDown", node)));
    yield { ...at, penalty: "penalty_up", what: "of demand went unserved", values: lack };
    yield { ...at, penalty: "penalty_down", what: "of surplus had to be removed", values: surplus };
  }
  for (const requirement of requirements) {
    const entity = `group ${quote(requirement.group.name)}`;
    const what = `of ${requirement.direction}ward reserve ${quote(requirement.reserve)} was missing`;
    const values = view.series("reserveSlack", requirement);
    yield { entity, unit: "MW", penalty: "penalty_reserve", what, values };
  }
  for (const group of groups) {
    const entity = `group ${quote(group.name)}`;
    if (group.has_inertia) {
      const values = view.series("inertiaSlack", group);
      yield { entity, unit: "MWs", penalty: "penalty_inertia", what: "of inertia was missing", values };
    }
    if (group.has_non_synchronous) {
      const values = view.power(view.series("nonSynchronousSlack", group));
      const what = "of non-synchronous supply was over the limit";
      yield { entity, unit: "MW", penalty: "penalty_non_synchronous", what, values };
    }
  }
}

function useOf({ steps }: View, { entity, penalty, what, unit, values }: Slack): Use | null {
  let [amount, used, realized, worst] = [0, 0, 0, -1];
  for (let step = 0; step < steps.count; step++) {
    if (!steps.isRealized[step]) continue;
    realized++;
    if (values[step] <= NEGLIGIBLE) continue;
    used++;
    amount += values[step] * steps.hours[step];
    if (worst < 0 || values[step] > values[worst]) worst = step;
  }
  if (used === 0) return null;
  const total = `${figure(amount)} ${unit === "MW" ? "MWh" : "MWs·h"}`;
  const peak = `${figure(values[worst])} ${unit} in period ${quote(steps.period[worst])}, step ${quote(steps.name[worst])}`;
  const message = `Penalty slack was used: ${total} ${what}, in ${used} of ${realized} steps. The most was ${peak}.`;
  return { entity, penalty, amount, message };
}

function* marginUses({ system, invested }: View): Generator<Use> {
  for (const group of system.groups) {
    for (const account of invested) {
      const amount = marginSlack(account, group).slack;
      if (amount <= NEGLIGIBLE) continue;
      const message = `Penalty slack was used: ${figure(amount)} MW of capacity margin was missing in period ${quote(account.name)}.`;
      yield { entity: `group ${quote(group.name)}`, penalty: "penalty_capacity_margin", amount, message };
    }
  }
}

/** Says where the realised time used penalty slack and how much, the largest amounts first. */
export function warnOfSlack(view: View, diagnostics: DiagnosticList): void {
  const uses = [...marginUses(view)];
  for (const slack of slacksOf(view)) {
    const use = useOf(view, slack);
    if (use) uses.push(use);
  }
  uses.sort((first, second) => second.amount - first.amount);
  for (const { entity, penalty, message } of uses.slice(0, MOST_WARNINGS)) {
    diagnostics.warning("penalty-slack", message, { place: { entity, column: penalty } });
  }
  if (uses.length > MOST_WARNINGS) {
    const message = `Less penalty slack was used in ${uses.length - MOST_WARNINGS} more places.`;
    diagnostics.warning("penalty-slack", message, { hint: "The table summary_solve lists them all." });
  }
}
