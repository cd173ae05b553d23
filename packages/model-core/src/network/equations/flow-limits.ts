import { type Connection, hasOnlineStatus, isLossless, type Port, type Unit } from "../system/system";
import type { Build } from "./build";
import type { StepTest } from "./families";
import type { Operation } from "./operation";
import { StepSum, valueAt } from "./step-sum";

/** The steps at which no profile already holds the port within `share` of its capacity. */
function whereUncapped(build: Build, port: Port, share: number): StepTest | undefined {
  const caps = port.profiles
    .filter(({ method }) => method === "upper_limit")
    .map((link) => build.values(link.values, link));
  if (caps.length === 0 || hasOnlineStatus(port.process)) return undefined;
  return (step) => caps.every((cap) => valueAt(cap, step) > share);
}

function limitUnit(build: Build, unit: Unit, { statuses, flows, offers }: Operation): void {
  const limits = build.limits("capacity", "MW");
  const available = statuses(unit).usable.times(build.values(unit.availability, unit));
  const withReserve = (port: Port): StepSum => flows.at(port).variable.plus(offers.at(port, "up"));
  const outputs = unit.outputs.filter(({ coefficient }) => coefficient !== 0);
  const limitsEachFlow = build.kept.capacityLimitsEachFlow && unit.inputs.length > 0;

  if (outputs.length === 1 || limitsEachFlow) {
    for (const port of outputs) {
      const { coefficient } = port;
      const owner = unit.outputs.length === 1 ? unit : port;
      limits.atEachStep(
        owner,
        withReserve(port).atMost(available.times(coefficient)),
        whereUncapped(build, port, coefficient),
      );
    }
  } else {
    const output = StepSum.total(outputs.map((port) => withReserve(port).times(1 / port.coefficient)));
    if (!output.isZero) limits.atEachStep(unit, output.atMost(available));
  }

  if (unit.outputs.length === 0 || (limitsEachFlow && unit.inputs.length > 1)) {
    for (const port of unit.inputs.filter(({ coefficient }) => coefficient !== 0)) {
      limits.atEachStep(port, flows.at(port).variable.times(port.coefficient).atMost(available));
    }
  }
}

function limitConnection(
  build: Build,
  connection: Connection,
  { capacities, statuses, flows, offers }: Operation,
): void {
  const limits = build.limits("capacity", "MW");
  const availability = build.values(connection.availability, connection);
  const { online, usable } = statuses(connection);
  const forward = usable.times(availability);
  const backward = capacities(connection).total.minus(online).times(availability);
  for (const port of connection.outputs) {
    const arriving = flows.at(port).variable.plus(offers.at(port, "up"));
    limits.atEachStep(connection, arriving.atMost(forward), whereUncapped(build, port, 1));
  }
  for (const port of connection.inputs) {
    const { variable } = flows.at(port);
    const arriving = isLossless(connection) ? variable.times(-1) : variable.plus(offers.at(port, "up"));
    build
      .limits("backward capacity", "MW")
      .atEachStep(connection, arriving.atMost(backward), whereUncapped(build, port, 1));
  }
}

/** A flow, with the reserve that it could be raised by, stays within the capacity that is available. */
export function addFlowLimits(build: Build, operation: Operation): void {
  for (const unit of build.system.units) limitUnit(build, unit, operation);
  for (const connection of build.system.connections) limitConnection(build, connection, operation);
}
