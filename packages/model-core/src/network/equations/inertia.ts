import { hasOnlineStatus } from "../system/system";
import type { Build } from "./build";
import type { Operation } from "./operation";
import { StepSum } from "./step-sum";

/** A group's units give it inertia by their capacity online or, without online status, by their flow. */
export function addInertia(build: Build, { statuses, flows }: Operation): void {
  for (const group of build.system.groups.filter(({ has_inertia }) => has_inertia)) {
    const ports = group.nodes.flatMap(({ ports }) => ports).filter((port) => port.kind === "unit");
    const given = ports.map((port) => {
      const spinning = hasOnlineStatus(port.process)
        ? statuses(port.process).online
        : flows.at(port).variable;
      const inertia = spinning.times(port.inertia_constant);
      build.record("inertia", port, inertia);
      return inertia;
    });
    const limit = build.values(group.inertia_limit);
    const slack = build.variables("missing inertia", "MWs").atEachStep(group, { upper: limit });
    build.limits("inertia need", "MWs").atEachStep(group, StepSum.total(given).plus(slack).atLeast(limit));
    build.chargeHourly("inertiaSlack", group, slack, build.values(group.penalty_inertia));
    build.record("inertiaSlack", group, slack);
  }
}
