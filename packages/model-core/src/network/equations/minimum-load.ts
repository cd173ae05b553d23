import { hasOnlineStatus, type UnitPort } from "../system/system";
import type { Build } from "./build";
import type { Operation } from "./operation";
import { StepSum } from "./step-sum";

function coefficientsOf(ports: readonly UnitPort[]): number[] {
  return ports.map(({ coefficient }) => coefficient).filter((coefficient) => coefficient !== 0);
}

/** Capacity that is online runs at its minimum load or more. Of each side's coefficients the strictest counts. */
export function addMinimumLoads(build: Build, { statuses, flows }: Operation): void {
  const totalOf = (ports: readonly UnitPort[]): StepSum =>
    StepSum.total(ports.map((port) => flows.at(port).variable));
  for (const unit of build.system.units.filter(hasOnlineStatus)) {
    const minLoad = build.values(unit.min_load, unit);
    build.record("minLoad", unit, minLoad);
    const least = statuses(unit).online.times(minLoad);
    if (least.isZero) continue;
    const { inputs, outputs } = unit;
    const ofOutputs = coefficientsOf(outputs);
    const ofInputs = outputs.length === 0 || inputs.length > 1 ? coefficientsOf(inputs) : [];
    if (ofOutputs.length > 0) {
      build
        .limits("minimum load", "MW")
        .atEachStep(unit, totalOf(outputs).atLeast(least.times(Math.max(...ofOutputs))));
    }
    if (ofInputs.length > 0) {
      build.limits("minimum input", "MW").atEachStep(
        unit,
        totalOf(inputs)
          .times(Math.min(...ofInputs))
          .atLeast(least),
      );
    }
  }
}
