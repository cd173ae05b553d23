import { hasOnlineStatus, type Process, type UnitPort, unitSize } from "../system/system";
import { type Build, tabulate } from "./build";
import type { Capacities, Capacity } from "./capacity";
import { StepSum } from "./step-sum";

/** All in MW, and zero for a process without online status. Starts and stops exist only where they matter. */
export interface Status {
  readonly online: StepSum;
  readonly starts: StepSum;
  readonly stops: StepSum;
  /** What flows are limited by: the capacity online, or without online status all of it. */
  readonly usable: StepSum;
}

export type Statuses = (process: Process) => Status;

export function minimumTimes(process: Process): { up: number; down: number } {
  if (process.kind !== "unit" || !hasOnlineStatus(process)) return { up: 0, down: 0 };
  const method = process.minimum_time_method;
  return {
    up: method === "min_uptime" || method === "both" ? (process.min_uptime ?? 0) : 0,
    down: method === "min_downtime" || method === "both" ? (process.min_downtime ?? 0) : 0,
  };
}

export function rampSpeed(port: UnitPort, direction: "up" | "down"): number {
  return port.ramp_method === "ramp_limit" || port.ramp_method === "both"
    ? port[`ramp_speed_${direction}`]
    : 0;
}

function hasRampLimit(process: Process, direction: "up" | "down"): boolean {
  return (
    process.kind === "unit" &&
    [...process.inputs, ...process.outputs].some((port) => rampSpeed(port, direction) > 0)
  );
}

/** An exact connection is online, with all its capacity, while it points forwards. */
function addDirection(build: Build, process: Process, { existing, total, ceiling }: Capacity): StepSum {
  const where = (step: number): boolean => !total.isZeroAt(step);
  const isForward = build.variables("direction", "").atEachStep(process, { upper: 1, integer: true, where });
  const most = isForward.times(ceiling);
  if (total.isConstant) return isForward.times(existing);
  const online = build.variables("forward capacity", "MW").atEachStep(process, { where });
  const limits = build.limits("one direction at a time", "MW");
  limits.atEachStep(process, online.atMost(most));
  limits.atEachStep(process, online.atMost(total));
  limits.atEachStep(process, total.minus(online).plus(most).atMost(ceiling));
  return online;
}

function addOnlineCapacity(build: Build, process: Process, { total }: Capacity): StepSum {
  const where = (step: number): boolean => !total.isZeroAt(step);
  const online =
    process.startup_method === "binary"
      ? build
          .variables("units online", "")
          .atEachStep(process, { integer: true, where })
          .times(unitSize(process))
      : build.variables("capacity online", "MW").atEachStep(process, { where });
  const unit = process.startup_method === "binary" && total.isConstant ? "units" : "MW";
  build.limits("capacity that can be online", unit).atEachStep(process, online.atMost(total));
  return online;
}

/** The change in online capacity since the step before: that of the last roll, or else cyclically. */
function onlineChange(build: Build, process: Process, online: StepSum): StepSum {
  const { previous, ties } = build.steps.withinWindow;
  const carried = build.history("online", process)?.values.at(-1);
  if (!build.kept.statusNotCarried) {
    const { up, down } = minimumTimes(process);
    build.carry("online", process, online, Math.max(up, down));
  }
  if (carried !== undefined) return online.minus(build.before(online, previous, StepSum.of(carried)));
  for (const { step, alsoAfter } of ties) {
    const row = build.limits("cycle of online status", "MW").atStep(process, alsoAfter);
    row.plus(online.at(alsoAfter)).minus(online.at(previous[step])).equals(0);
  }
  return online.minus(online.from(previous));
}

function addStatus(build: Build, process: Process, capacity: Capacity): Status {
  const { ZERO } = StepSum;
  if (!hasOnlineStatus(process)) return { online: ZERO, starts: ZERO, stops: ZERO, usable: capacity.total };
  const online = (process.kind === "unit" ? addOnlineCapacity : addDirection)(build, process, capacity);
  const change = onlineChange(build, process, online);

  /** A switch that loosens a ramp limit would otherwise grow without end. */
  function addSwitches(name: string, least: StepSum, isWanted: boolean): StepSum {
    const switches = build
      .variables(name, "MW")
      .atEachStep(process, { where: (step) => !least.isZeroAt(step) });
    build.limits(`${name} needed`, "MW").atEachStep(process, switches.atLeast(least));
    if (isWanted) build.limits(`${name} possible`, "MW").atEachStep(process, switches.atMost(capacity.total));
    return switches;
  }

  const { up, down } = minimumTimes(process);
  const wantsStarts = hasRampLimit(process, "up") || process.startup_cost < 0;
  const wantsStops = hasRampLimit(process, "down");
  const starts =
    wantsStarts || up > 0 || process.startup_cost > 0 ? addSwitches("start-up", change, wantsStarts) : ZERO;
  const stops = wantsStops || down > 0 ? addSwitches("shut-down", change.times(-1), wantsStops) : ZERO;

  build.charge("startup", process, starts, process.startup_cost);
  build.record("online", process, online);
  const started = process.startup_cost === 0 ? change : starts;
  build.record("startup", process, ({ values }, step) => Math.max(0, started.valueAt(step, values)));
  return { online, starts, stops, usable: online };
}

/** Capacity that goes online has been started, and capacity that goes offline has been stopped. */
export function addStatuses(build: Build, capacities: Capacities): Statuses {
  return tabulate(build.system.processes, (process) => addStatus(build, process, capacities(process)));
}
