import type { Unit } from "../system/system";
import type { Build } from "./build";
import { delayed } from "./delay";
import type { Flows } from "./flows";
import type { Statuses } from "./online";
import { StepSum } from "./step-sum";

/** A hub's inputs, weighted and delayed, are what its outputs and its online capacity take. */
export function addConversions(build: Build, flows: Flows, statuses: Statuses): void {
  for (const unit of build.system.units) {
    if (unit.form !== "hub" || unit.inputs.length === 0 || unit.outputs.length === 0) continue;
    const { slope, noLoad } = flows.factors(unit);
    const input = StepSum.total(unit.inputs.map((port) => flows.at(port).drawn.times(port.coefficient)));
    const needed = convertedOutput(unit, flows).times(slope).plus(statuses(unit).online.times(noLoad));
    build.limits("conversion", "MW").atEachStep(unit, delayed(build, unit, input).equals(needed));
  }
}

function convertedOutput({ outputs }: Unit, flows: Flows): StepSum {
  const converted = outputs.filter(({ coefficient }) => coefficient !== 0);
  return StepSum.total(converted.map((port) => flows.at(port).delivered.times(1 / port.coefficient)));
}
