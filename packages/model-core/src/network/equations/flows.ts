import { isRolling } from "../planning/window";
import {
  type Connection,
  isLossless,
  type Node,
  type Port,
  type Process,
  type Unit,
  unitSize,
} from "../system/system";
import { type Build, tabulate } from "./build";
import { type Capacities, type Capacity, NO_LIMIT, overloadBound } from "./capacity";
import { type ConversionFactors, conversionFactors } from "./conversion-factors";
import type { StepTest } from "./families";
import type { Statuses } from "./online";
import { type PerStep, product, StepSum, total, valueAt } from "./step-sum";

/** What passes one port, in MW. */
export interface Flow {
  /** What the port's profiles, ramps and inertia act on. Both ports of a direct unit have its output. */
  readonly variable: StepSum;
  readonly delivered: StepSum;
  readonly drawn: StepSum;
  /** The part of the draw that goes with the load, before any coefficient. */
  readonly plainDraw: StepSum;
}

export interface Flows {
  at(port: Port): Flow;
  factors(process: Process): ConversionFactors;
  /** Deliveries less draws. */
  netInto(node: Node): StepSum;
}

type PortFlows = (readonly [Port, Flow])[];

const { ZERO } = StepSum;

function delivery(variable: StepSum): Flow {
  return { variable, delivered: variable, drawn: ZERO, plainDraw: ZERO };
}

function draw(variable: StepSum): Flow {
  return { variable, delivered: ZERO, drawn: variable, plainDraw: variable };
}

/** The steps at which a port's limits leave room for any flow. */
function whereOpen(build: Build, port: Port, capacity: Capacity, isLimited: boolean): StepTest {
  const { process } = port;
  const caps = port.profiles
    .filter(({ method }) => method !== "lower_limit")
    .map((link) => build.values(link.values, link));
  if (!isLimited && caps.length === 0) return () => true;
  // Rolls keep every variable, so that each has the shape of the last and can start from its basis.
  const shares = isRolling(build.window.solve) ? [] : [build.values(process.availability, process), ...caps];
  const share = shares.reduce(product, 1);
  return (step) => valueAt(share, step) !== 0 && !capacity.total.isZeroAt(step);
}

function unitFlows(
  build: Build,
  unit: Unit,
  capacity: Capacity,
  online: StepSum,
  factors: ConversionFactors,
): PortFlows {
  const { slope, noLoad } = factors;
  const availability = build.values(unit.availability, unit);
  const unlimited = NO_LIMIT * unitSize(unit);
  const outputs = unit.outputs.map((port) => {
    const { coefficient } = port;
    const upper = coefficient === 0 ? unlimited : overloadBound(capacity, availability, coefficient);
    const where = whereOpen(build, port, capacity, coefficient !== 0);
    return [port, delivery(build.variables("output", "MW").atEachStep(port, { upper, where }))] as const;
  });

  if (unit.form === "direct") {
    const [[output, { variable }]] = outputs;
    const plainDraw = variable.times(slope);
    const drawn = plainDraw
      .times(1 / (unit.inputs[0].coefficient * output.coefficient))
      .plus(online.times(noLoad));
    return [...outputs, [unit.inputs[0], { variable, delivered: ZERO, drawn, plainDraw }]];
  }

  function mostInput(coefficient: number): PerStep {
    if (coefficient === 0) return unlimited;
    if (unit.form === "sink")
      return coefficient >= 1 ? overloadBound(capacity, availability) : capacity.ceiling;
    if (unit.outputs.length === 0 || !build.kept.capacityLimitsEachFlow) return Infinity;
    return product(capacity.ceiling, product(total(slope, noLoad), 1 / coefficient));
  }

  const inputs = unit.inputs.map((port) => {
    const where = whereOpen(build, port, capacity, port.coefficient !== 0 && unit.outputs.length === 0);
    const upper = mostInput(port.coefficient);
    return [port, draw(build.variables("input", "MW").atEachStep(port, { upper, where }))] as const;
  });
  return [...outputs, ...inputs];
}

function connectionFlows(
  build: Build,
  connection: Connection,
  capacity: Capacity,
  slope: PerStep,
): PortFlows {
  const upper = overloadBound(capacity, build.values(connection.availability, connection));
  const transfers = build.variables("transfer", "MW");
  return connection.inputs.flatMap((first, pair): PortFlows => {
    const second = connection.outputs[pair];
    if (isLossless(connection)) {
      const where = whereOpen(build, first, capacity, true);
      const transfer = transfers.atEachStep(second, { lower: product(upper, -1), upper, where });
      return [
        [first, draw(transfer)],
        [second, delivery(transfer)],
      ];
    }
    const where = whereOpen(build, second, capacity, true);
    const forward = transfers.atEachStep(second, { upper, where });
    const backward = transfers.atEachStep(
      { name: `${connection.name} to ${first.node.name}` },
      { upper, where },
    );
    const end = (arriving: StepSum, leaving: StepSum): Flow => {
      const drawn = leaving.times(slope);
      return { variable: arriving, delivered: arriving, drawn, plainDraw: drawn };
    };
    return [
      [first, end(backward, forward)],
      [second, end(forward, backward)],
    ];
  });
}

/** The variables of every flow, and what each delivers to its node and draws from it. */
export function addFlows(build: Build, capacities: Capacities, statuses: Statuses): Flows {
  const { processes, nodes } = build.system;
  const factors = tabulate(processes, (process) => conversionFactors(build, process));
  const flows = new Map(
    processes.flatMap((process) =>
      process.kind === "unit"
        ? unitFlows(build, process, capacities(process), statuses(process).online, factors(process))
        : connectionFlows(build, process, capacities(process), factors(process).slope),
    ),
  );
  for (const [port, { delivered, drawn }] of flows) {
    build.record("delivered", port, delivered);
    build.record("drawn", port, drawn);
  }
  const at = (port: Port): Flow => flows.get(port) ?? delivery(ZERO);
  const netInto = tabulate(nodes, ({ ports }) =>
    StepSum.total(ports.map((port) => at(port).delivered.minus(at(port).drawn))),
  );
  return { at, factors, netInto };
}
