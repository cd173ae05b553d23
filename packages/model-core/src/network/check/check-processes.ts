import { quote } from "@gridloom/diagnostics";
import { entriesOf } from "../input/keyed";
import type { NetworkEntity } from "../input/network-model";
import type { CheckContext, Reporter } from "./context";
import { findNumber, isNonZero } from "./values";

type Unit = NetworkEntity<"unit">;
type Connection = NetworkEntity<"connection">;

/** Shares such as thirds are typed with a few decimals. */
const SHARE_TOLERANCE = 1e-3;

export function checkProcesses(context: CheckContext): void {
  for (const unit of context.all("unit")) {
    const report = context.about("unit", unit);
    checkEfficiency(unit, report);
    if (unit.conversion_method === "min_load_efficiency") checkPartLoad(unit, report);
    if (typeof unit.delay === "object") checkDelays(entriesOf(unit.delay), report);
    checkUnitLinks(unit, report, context);
  }
  for (const connection of context.all("connection")) {
    const report = context.about("connection", connection);
    checkEfficiency(connection, report);
    checkConnection(connection, report);
    checkEnds(connection, report, context);
    if (connection.transfer_method === "no_losses_no_variable_cost")
      checkLossless(connection, report, context);
  }
}

function checkEfficiency({ efficiency }: Unit | Connection, report: Reporter): void {
  const found = findNumber(efficiency, (value) => value <= 0);
  if (found === undefined) return;
  report.error(
    "out-of-range",
    "efficiency",
    `${found} is out of range: expected more than 0.`,
    "To stop the flow, set availability to 0.",
  );
}

function checkPartLoad(
  { startup_method = "no_startup", efficiency_at_min_load, min_load }: Unit,
  report: Reporter,
): void {
  if (startup_method === "no_startup") {
    report.error(
      "needs-online-status",
      "startup_method",
      "min_load_efficiency needs the startup_method linear or binary.",
    );
  }
  if (
    efficiency_at_min_load === undefined ||
    findNumber(efficiency_at_min_load, (value) => value <= 0) !== undefined
  ) {
    report.error(
      "missing-parameter",
      "efficiency_at_min_load",
      "min_load_efficiency needs an efficiency_at_min_load above 0.",
    );
  }
  const tooHigh = findNumber(min_load, (value) => value >= 1);
  if (tooHigh !== undefined) {
    report.error(
      "out-of-range",
      "min_load",
      `${tooHigh} is out of range: min_load_efficiency needs a share below 1.`,
    );
  }
}

function checkDelays(shares: readonly [string, number][], report: Reporter): void {
  const unusable = shares.find(
    ([delay]) => delay.trim() === "" || !Number.isFinite(Number(delay)) || Number(delay) < 0,
  );
  if (unusable) {
    report.error(
      "invalid-type",
      "delay",
      `The key ${quote(unusable[0])} is not a delay: expected a number, 0 or more.`,
    );
    return;
  }
  const total = shares.reduce((sum, [, share]) => sum + share, 0);
  if (Math.abs(total - 1) <= SHARE_TOLERANCE) return;
  const message = `The shares sum to ${Number(total.toPrecision(6))}, not 1, so the unit ${total < 1 ? "loses" : "creates"} energy.`;
  report.warning("delay-shares", "delay", message);
}

function checkUnitLinks(unit: Unit, report: Reporter, context: CheckContext): void {
  const inputs = context.where("unit__inputNode", "unit", unit.name);
  const outputs = context.where("unit__outputNode", "unit", unit.name);
  if (inputs.length + outputs.length === 0) {
    report.warning("no-effect", null, "The unit does nothing: it has no input or output node in the model.");
  }
  if (inputs.length !== 1 || outputs.length !== 1 || unit.delay !== undefined) return;
  for (const [className, link] of [
    ["unit__inputNode", inputs[0]],
    ["unit__outputNode", outputs[0]],
  ] as const) {
    if (link.coefficient !== 0) continue;
    const message = "A unit with one input and one output cannot have the coefficient 0.";
    context.about(className, link).error("out-of-range", "coefficient", message);
  }
}

function checkConnection({ startup_method = "no_startup", delay }: Connection, report: Reporter): void {
  if (startup_method !== "no_startup") {
    const hint = "To keep it from flowing both ways at once, use the transfer_method exact.";
    report.error("unsupported-parameter", "startup_method", "A connection cannot have start-ups.", hint);
  }
  if (isNonZero(delay)) {
    report.error(
      "unsupported-parameter",
      "delay",
      "A connection cannot have a delay.",
      "Use a unit for each direction.",
    );
  }
}

function checkEnds(
  { name, transfer_method = "regular" }: Connection,
  report: Reporter,
  context: CheckContext,
): void {
  const pairs = context.where("connection__node__node", "connection", name);
  if (pairs.length === 0) {
    report.warning(
      "no-effect",
      null,
      "The connection does nothing: it does not join two nodes of the model.",
    );
  } else if (pairs.length > 1 && transfer_method !== "no_losses_no_variable_cost") {
    report.error(
      "several-node-pairs",
      null,
      `It joins ${pairs.length} pairs of nodes.`,
      "Use one connection for each pair.",
    );
  }
  for (const pair of pairs.filter(({ from, to }) => from === to)) {
    context
      .about("connection__node__node", pair)
      .error("same-ends", null, "A connection cannot join a node to itself.");
  }
}

function checkLossless(
  { name, other_operational_cost }: Connection,
  report: Reporter,
  context: CheckContext,
): void {
  const hint = "Use the transfer_method regular.";
  if (isNonZero(other_operational_cost)) {
    const message = "no_losses_no_variable_cost has one flow of either sign, which cannot carry a cost.";
    report.error("unsupported-parameter", "other_operational_cost", message, hint);
  }
  const groupsOf = (node: string): string[] =>
    context.where("group__node", "node", node).map(({ group }) => group);
  for (const { from, to } of context.where("connection__node__node", "connection", name)) {
    const [first, second] = [groupsOf(from), groupsOf(to)];
    const crossed = [...first, ...second].find(
      (group) =>
        first.includes(group) !== second.includes(group) &&
        context.where("group", "name", group)[0].has_non_synchronous,
    );
    if (crossed === undefined) continue;
    const message = `no_losses_no_variable_cost cannot tell imports from exports, which the non-synchronous limit of ${quote(crossed)} needs.`;
    report.error("unsupported-parameter", "transfer_method", message, hint);
  }
}
