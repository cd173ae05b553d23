import type { UnitPort } from "../system/system";
import type { Build } from "./build";
import type { StepTest } from "./families";
import { rampSpeed } from "./online";
import type { Operation } from "./operation";
import { product, StepSum } from "./step-sum";

const MINUTES_AN_HOUR = 60;

export function rampCost({ ramp_method, ramp_cost }: UnitPort): number {
  return ramp_method === "ramp_cost" || ramp_method === "both" ? ramp_cost : 0;
}

/** The change of a flow since the step before, and the steps at which that step really is the one before. */
function rampOf(build: Build, port: UnitPort, flow: StepSum): { ramp: StepSum; follows: StepTest } {
  const { steps, handover } = build;
  const { previous } = steps.withinWindow;
  if (!build.kept.statusNotCarried) build.carry("flow", port, flow);
  const carried = handover.endsJustBefore(steps) ? build.history("flow", port)?.values.at(-1) : undefined;
  return {
    ramp: flow.minus(build.before(flow, previous, carried === undefined ? null : StepSum.of(carried))),
    follows: (step) =>
      steps.opening.includes(step) ? carried !== undefined : steps.gap(previous[step], step) === 0,
  };
}

function addRamp(build: Build, port: UnitPort, { capacities, statuses, flows, offers }: Operation): void {
  const { ramp, follows } = rampOf(build, port, flows.at(port).variable);
  const { starts, stops } = statuses(port.process);
  const directions = [
    { direction: "up", change: ramp, switched: starts },
    { direction: "down", change: ramp.times(-1), switched: stops },
  ] as const;
  for (const { direction, change, switched } of directions) {
    const hourly = MINUTES_AN_HOUR * rampSpeed(port, direction);
    if (hourly > 0) {
      const allowed = capacities(port.process).total.times(
        product(build.steps.hours, hourly * port.coefficient),
      );
      const binds: StepTest = (step) => follows(step) && hourly * build.steps.hours[step] < 1;
      const relation = change.plus(offers.at(port, direction)).atMost(allowed.plus(switched));
      build.limits(`ramp limit ${direction}wards`, "MW").atEachStep(port, relation, binds);
    }
    if (rampCost(port) > 0) {
      const priced = build.variables(`ramp ${direction}wards`, "MW").atEachStep(port, { where: follows });
      build.limits(`priced ramp ${direction}wards`, "MW").atEachStep(port, priced.atLeast(change), follows);
      build.charge("ramp", port.process, priced, rampCost(port));
    }
  }
}

/** From one step to the next a flow changes no faster than its ramp speeds, and each MW of change has its cost. */
export function addRamps(build: Build, operation: Operation): void {
  for (const { inputs, outputs } of build.system.units) {
    for (const port of [...inputs, ...outputs]) if (port.ramp_method) addRamp(build, port, operation);
  }
}
