import { quote } from "@gridloom/diagnostics";
import type { NetworkEntity } from "../input/network-model";
import type { CheckContext, Reporter } from "./context";
import { mayInvest, mayRetire, names } from "./methods";
import type { ModelTime } from "./model-time";
import { inPeriod, isNonZero } from "./values";

type Owner = NetworkEntity<"node" | "unit" | "connection"> & Omit<NetworkEntity<"connection">, "name">;

const OWNERS = ["node", "unit", "connection"] as const;

/** The words of an `invest_method` that switch a pair of limits on, and the pair. */
const LIMITS = [
  [["invest", "period"], "invest_min_period", "invest_max_period"],
  [["invest", "total"], "invest_min_total", "invest_max_total"],
  [["retire", "period"], "retire_min_period", "retire_max_period"],
  [["retire", "total"], "retire_min_total", "retire_max_total"],
  [["cumulative"], "cumulative_min_capacity", "cumulative_max_capacity"],
] as const;

export function checkCapacities(context: CheckContext): void {
  const { investPeriods } = context.time;
  for (const className of OWNERS) {
    for (const entity of context.all(className)) {
      if (className === "node" && !(entity as NetworkEntity<"node">).has_storage) continue;
      const owner = entity as Owner;
      const report = context.about(className, owner);
      checkHasCapacity(owner, report, context.time);
      checkLifetime(owner, report, investPeriods);
      checkLimits(owner, LIMITS, report, investPeriods);
      if (owner.invest_method === "cumulative_limits") checkRoom(owner, report, investPeriods);
    }
  }
  for (const group of context.all("group")) checkGroup(group, context);
}

function checkHasCapacity(owner: Owner, report: Reporter, time: ModelTime): void {
  if ((mayInvest(owner) || mayRetire(owner)) && time.isKnown && time.investPeriods.length === 0) {
    report.warning("no-effect", "invest_method", "It has no effect: it needs a solve with invest_periods.");
  } else if (owner.existing === undefined && !mayInvest(owner)) {
    const hint = "Set existing, or an invest_method that allows building.";
    report.warning("no-capacity", "existing", "It has no capacity, and cannot get any.", hint);
  }
}

function checkLifetime(owner: Owner, report: Reporter, investPeriods: readonly string[]): void {
  if (owner.lifetime_method === "reinvest_choice" && !isNonZero(owner.lifetime)) {
    report.error("missing-parameter", "lifetime", "The lifetime_method reinvest_choice needs a lifetime.");
    return;
  }
  const costs = [mayInvest(owner) && "invest_cost", mayRetire(owner) && "salvage_value"] as const;
  for (const period of investPeriods.filter((period) => inPeriod(owner.lifetime, period) === 0)) {
    const cost = costs.find((name) => name && inPeriod(owner[name], period) !== 0);
    if (!cost) continue;
    report.error(
      "missing-parameter",
      "lifetime",
      `A lifetime is needed in ${quote(period)}, to turn ${cost} into an annuity.`,
    );
    return;
  }
  if (investPeriods.length === 0 || !mayInvest(owner)) return;
  if (
    owner.invest_cost === undefined &&
    !isNonZero(owner.fixed_cost) &&
    !owner.constraint_capacity_coefficient
  ) {
    report.warning(
      "free-investment",
      "invest_cost",
      "New capacity costs nothing.",
      "Set invest_cost; 0 if that is meant.",
    );
  } else if (isNonZero(owner.invest_cost) && owner.interest_rate === undefined) {
    report.warning(
      "no-interest",
      "interest_rate",
      "The investment is paid off without interest.",
      "Set interest_rate; 0 if that is meant.",
    );
  }
}

function checkLimits(
  owner: Partial<Owner>,
  limits: readonly (typeof LIMITS)[number][],
  report: Reporter,
  investPeriods: readonly string[],
): void {
  for (const [words, least, most] of limits) {
    if (investPeriods.length === 0 || !names(owner.invest_method, ...words)) continue;
    const period = investPeriods.find(
      (period) => inPeriod(owner[least], period) > inPeriod(owner[most], period),
    );
    if (period !== undefined) {
      const [low, high] = [inPeriod(owner[least], period), inPeriod(owner[most], period)];
      report.warning(
        "conflicting-limits",
        most,
        `In ${quote(period)} it is ${high}, below ${least}, which is ${low}.`,
      );
    } else if (owner[most] === undefined) {
      const message = `${owner.invest_method} applies this limit, and an absent limit is 0.`;
      report.warning("zero-limit", most, message, "Set it, or choose an invest_method without it.");
    }
  }
}

function checkRoom(owner: Owner, report: Reporter, investPeriods: readonly string[]): void {
  // Capacity that lapses may well start above a later period's limit.
  const periods = owner.lifetime_method === "reinvest_choice" ? investPeriods.slice(0, 1) : investPeriods;
  for (const period of periods) {
    const existing = inPeriod(owner.existing, period) * (owner.virtual_unitsize || 1);
    const most = inPeriod(owner.cumulative_max_capacity, period);
    if (existing <= most) continue;
    const message = `In ${quote(period)} it is ${most}, below the existing capacity of ${existing}.`;
    report.error("existing-above-limit", "cumulative_max_capacity", message);
    return;
  }
}

function checkGroup(group: NetworkEntity<"group">, context: CheckContext): void {
  const report = context.about("group", group);
  const { name, invest_method: method } = group;
  if (method === "cumulative_limits") {
    report.warning("no-effect", "invest_method", "It has no effect: a group has no cumulative limits.");
    return;
  }
  if (names(method, "retire") && !names(method, "no_limit")) {
    report.warning(
      "zero-limit",
      "invest_method",
      "A group has no retirement limits to set, so this forbids its members to retire.",
    );
  }
  if (!mayInvest(group)) return;
  const members = OWNERS.flatMap((className) =>
    context
      .where(`group__${className}`, "group", name)
      .flatMap((link) => context.where(className, "name", Reflect.get(link, className))),
  );
  if (members.some(mayInvest)) checkLimits(group, LIMITS.slice(0, 2), report, context.time.investPeriods);
  else
    report.error(
      "nothing-to-limit",
      "invest_method",
      "No member of the group has an invest_method that allows building.",
    );
}
