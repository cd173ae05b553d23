import type { Column } from "@gridloom/tabular";
import {
  type ConnectionPort,
  hasOnlineStatus,
  isLossless,
  type Node,
  type Port,
  type UnitPort,
} from "../../system/system";
import { isVre, netDeliveries, unitFlow, upperProfile } from "../flows";
import { difference, negated, product, scaled } from "../series";
import type { View } from "../view";
import { long, type ResultTable, stepKeys } from "./layout";

/** The MW by which a port could raise and lower its node's supply, reserves aside. */
interface Room {
  readonly up: Float64Array;
  readonly down: Float64Array;
}

function unitRoom(view: View, port: UnitPort): Room {
  const { process: unit, coefficient } = port;
  const flow = unitFlow(view, port);
  const isOnline = hasOnlineStatus(unit);
  const usable = scaled(view.series(isOnline ? "online" : "capacity", unit), coefficient);
  if (port.side === "input") {
    const limit = isOnline ? product(usable, view.series("minLoad", unit)) : usable;
    return { up: flow, down: difference(limit, flow) };
  }
  const limit = isVre(port) ? product(usable, upperProfile(view, port)) : usable;
  return { up: difference(limit, flow), down: flow };
}

/** As in FlexTool, the first node counts only what it sends, and the second also its unused capacity. */
function connectionRoom(view: View, port: ConnectionPort): Room {
  const { process: connection } = port;
  const [delivered, drawn] = [view.series("delivered", port), view.series("drawn", port)];
  const capacity = view.series("capacity", connection);
  const isExact = hasOnlineStatus(connection);
  if (port.side === "output") {
    const usable = isExact ? view.series("online", connection) : capacity;
    return {
      up: difference(usable, difference(delivered, drawn)),
      down: isLossless(connection) ? difference(capacity, negated(delivered)) : delivered,
    };
  }
  if (isLossless(connection)) return { up: drawn, down: new Float64Array(drawn.length) };
  return { up: drawn, down: isExact ? negated(drawn) : difference(capacity, drawn) };
}

/** The room of all the node's ports that pass the test, less their reserve offers. Downward room is negative. */
function room(view: View, node: Node, direction: keyof Room, counts: (port: Port) => boolean): Float64Array {
  const total = view.sum(node.ports.filter(counts), (port) => {
    const offers = port.offers.filter((offer) => offer.direction === direction);
    const own = port.kind === "unit" ? unitRoom(view, port) : connectionRoom(view, port);
    return difference(own[direction], view.sumOf("reserve", offers));
  });
  return direction === "up" ? total : negated(total);
}

function envelope(view: View): Column[] {
  const everything = (): boolean => true;
  const units = (port: Port): boolean => port.kind === "unit";
  const firmUnits = (port: Port): boolean => port.kind === "unit" && !isVre(port);
  const levels = [
    ["+connections_up", "up", everything],
    ["+VRE_up", "up", units],
    ["units_up", "up", firmUnits],
    ["units_down", "down", firmUnits],
    ["+VRE_down", "down", units],
    ["+connections_down", "down", everything],
  ] as const;
  const nodes = view.system.nodes.filter(({ has_balance }) => has_balance);
  return long("node", nodes, stepKeys(view), [
    { name: "ramp", unit: "MW", of: ({ ports }) => view.ramp(negated(netDeliveries(view, ports))) },
    ...levels.map(([name, direction, counts]) => ({
      name,
      unit: "MW",
      of: (node: Node) => room(view, node, direction, counts),
    })),
  ]);
}

export const rampEnvelopeTable: ResultTable = {
  name: "node_ramp__period__t",
  isByEntity: true,
  needs: "output_ramp_envelope",
  columns: envelope,
};
