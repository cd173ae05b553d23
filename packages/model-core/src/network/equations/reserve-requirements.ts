import { type Offer, portsAt, type Requirement } from "../system/system";
import { type Build, dualOf } from "./build";
import type { Inflows } from "./inflow";
import type { Operation } from "./operation";
import { StepSum, valueAt } from "./step-sum";

export function needs(
  { reserve_method }: Requirement,
  kind: "timeseries" | "dynamic" | "large_failure",
): boolean {
  return reserve_method === "all" || reserve_method.includes(kind);
}

/** An offer at the input side of a conversion frees more than it takes from the output. */
function creditOf(offer: Offer, { offers, flows }: Operation): StepSum {
  const { process } = offer;
  const isAtInput = process.inputs.some(({ node }) => node === offer.node);
  const isConverted = isAtInput && (process.kind === "connection" || process.form !== "hub");
  return offers
    .of(offer)
    .times(offer.reliability)
    .times(isConverted ? flows.factors(process).slope : 1);
}

function addRequirement(
  build: Build,
  requirement: Requirement,
  operation: Operation,
  inflows: Inflows,
): void {
  const { group, reserve, direction } = requirement;
  const { hours, weight } = build.steps;
  const offers = build.system.offers.filter(
    (offer) => offer.reserve === reserve && offer.direction === direction && group.nodes.includes(offer.node),
  );
  const reservation = build.values(requirement.reservation, requirement);
  const upper = build.kept.reserveSlackCapped ? reservation : Infinity;
  const slack = build.variables("missing reserve", "MW").atEachStep(requirement, { upper });
  const covered = (by: readonly Offer[]): StepSum =>
    StepSum.total(by.map((offer) => creditOf(offer, operation))).plus(slack);
  const flowOf = (offer: Offer, part: "delivered" | "plainDraw"): StepSum =>
    StepSum.total(portsAt(offer.process, offer.node.name).map((port) => operation.flows.at(port)[part]));

  const rows: Int32Array[] = [];
  if (needs(requirement, "timeseries")) {
    rows.push(build.rows("reserve need", "MW").atEachStep(requirement, covered(offers).atLeast(reservation)));
  }
  if (needs(requirement, "dynamic")) {
    const ofFlows = offers.map((offer) =>
      flowOf(offer, "delivered").plus(flowOf(offer, "plainDraw")).times(offer.increase_reserve_ratio),
    );
    const demand = build.steps.map(
      (step) =>
        group.nodes.reduce((sum, node) => sum + Math.max(0, -valueAt(inflows(node), step)), 0) / hours[step],
    );
    const need = StepSum.total(ofFlows).plus(StepSum.of(demand).times(requirement.increase_reserve_ratio));
    rows.push(
      build.rows("dynamic reserve need", "MW").atEachStep(requirement, covered(offers).atLeast(need)),
    );
  }
  const critical = needs(requirement, "large_failure")
    ? offers.filter((offer) => offer.large_failure_ratio > 0)
    : [];
  for (const process of new Set(critical.map(({ process }) => process))) {
    if (!process[direction === "up" ? "outputs" : "inputs"].some(({ node }) => group.nodes.includes(node)))
      continue;
    const lost = critical
      .filter((offer) => offer.process === process)
      .map((offer) =>
        flowOf(offer, direction === "up" ? "delivered" : "plainDraw").times(offer.large_failure_ratio),
      );
    const relation = covered(offers.filter((offer) => offer.process !== process)).atLeast(
      StepSum.total(lost),
    );
    const owner = { name: `${requirement.name} if ${process.name} fails` };
    rows.push(build.rows("reserve need on failure", "MW").atEachStep(owner, relation));
  }

  build.chargeHourly(
    direction === "up" ? "reserveSlackUp" : "reserveSlackDown",
    group,
    slack,
    requirement.penalty_reserve,
  );
  build.record("reserveSlack", requirement, slack);
  build.record("reservePrice", requirement, (optimum, step) => {
    const dual = rows.reduce((largest, row) => Math.max(largest, dualOf(optimum, row[step])), 0);
    return dual / (weight[step] * hours[step]);
  });
}

/** The reserve that a group's nodes are offered covers a given series, a share of the flows, and any one failure. */
export function addReserveRequirements(build: Build, operation: Operation, inflows: Inflows): void {
  for (const requirement of build.system.requirements) addRequirement(build, requirement, operation, inflows);
}
