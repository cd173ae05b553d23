import type { Group, Port } from "../system/system";
import type { Build } from "./build";
import type { Operation } from "./operation";
import { type PerStep, StepSum } from "./step-sum";

/** A limit of 0 is none. */
function orNone(limit: number, none: number): number {
  return limit === 0 ? none : limit;
}

function eachOrNone(limits: PerStep, none: number): PerStep {
  return typeof limits === "number" ? orNone(limits, none) : limits.map((limit) => orNone(limit, none));
}

function limitMeans(build: Build, group: Group, flow: StepSum): void {
  const { hours, paths } = build.steps;
  for (const { period, steps } of paths) {
    const length = steps.reduce((sum, step) => sum + hours[step], 0);
    build
      .limits("mean flow limit", "MW")
      .inPeriodOf(group, steps[steps.length - 1])
      .plus(flow.over(steps, hours), 1 / length)
      .between(
        orNone(group.min_cumulative_flow.in(period.name), -Infinity),
        orNone(group.max_cumulative_flow.in(period.name), Infinity),
      );
  }
}

/** What a group's flows deliver, less what they draw, stays within limits at each step and on average. */
export function addGroupFlowLimits(build: Build, { flows, statuses }: Operation): void {
  function netFlow(port: Port): StepSum {
    const { process } = port;
    const { delivered, drawn, plainDraw } = flows.at(port);
    if (process.kind !== "unit" || process.form !== "direct" || port.side === "output")
      return delivered.minus(drawn);
    return plainDraw.plus(statuses(process).online.times(flows.factors(process).noLoad)).times(-1);
  }

  for (const group of build.system.groups) {
    const hasInstant = !group.min_instant_flow.is(0) || !group.max_instant_flow.is(0);
    const hasMean = !group.min_cumulative_flow.is(0) || !group.max_cumulative_flow.is(0);
    if (!hasInstant && !hasMean) continue;
    const flow = StepSum.total(group.ports.map(netFlow));
    if (hasInstant) {
      const least = eachOrNone(build.values(group.min_instant_flow), -Infinity);
      const most = eachOrNone(build.values(group.max_instant_flow), Infinity);
      build.limits("flow limit", "MW").atEachStep(group, flow.between(least, most));
    }
    if (hasMean) limitMeans(build, group, flow);
  }
}
