import { type Group, type Port, type Process, portsOf } from "../../system/system";
import { netDeliveries } from "../flows";
import { negated } from "../series";
import type { View } from "../view";
import { flowTables, type Line, type ResultTable } from "./layout";

/** Everything that enters and leaves a group of nodes, in MW. Supply is positive, so a step adds up to 0. */
function balanceOf(view: View, { name, nodes }: Group): Line[] {
  const members = new Set(nodes);
  const isMember = ({ node }: Port): boolean => members.has(node);
  const isInside = ({ inputs, outputs }: Process): boolean => inputs.some(isMember) && outputs.some(isMember);
  const touching = view.system.processes.flatMap(portsOf).filter(isMember);
  const crossing = touching.filter(({ process }) => !isInside(process));
  const aggregates = view.system.groups.filter(({ output_aggregate_flows }) => output_aggregate_flows);
  const aggregated = new Set(aggregates.flatMap(({ ports }) => ports));

  const line = (kind: string, item: string, values: Float64Array): Line => ({
    headings: [name, kind, item],
    values,
  });
  const listed = (aggregateKind: string, selects: (port: Port) => boolean): Line[] => {
    const selected = new Set(crossing.filter(selects));
    const sums = aggregates.flatMap((aggregate) => {
      const ports = aggregate.ports.filter((port) => selected.has(port));
      return ports.length > 0 ? line(aggregateKind, aggregate.name, netDeliveries(view, ports)) : [];
    });
    const singles = [...selected].filter((port) => !aggregated.has(port));
    return [
      ...sums,
      ...singles.map((port) => line(port.kind, port.process.name, netDeliveries(view, [port]))),
    ];
  };
  const losses = (kind: Port["kind"]): Line => {
    const ports = touching.filter((port) => port.kind === kind && isInside(port.process));
    return line("internal_losses", `${kind}s`, netDeliveries(view, ports));
  };
  const storages = nodes.filter(({ has_storage }) => has_storage);

  return [
    line("slack", "upward", view.power(view.sumOf("slackUp", nodes))),
    ...listed("unit_aggregate", ({ kind, side }) => kind === "unit" && side === "output"),
    ...listed("connection", ({ kind }) => kind === "connection"),
    ...storages.map((node) =>
      line("storage_flow", name, negated(view.power(view.series("stateChange", node)))),
    ),
    ...listed("unit_aggregate", ({ kind, side }) => kind === "unit" && side === "input"),
    losses("connection"),
    losses("unit"),
    line("internal_losses", "storages", negated(view.power(view.sumOf("selfDischarge", storages)))),
    line("slack", "downward", negated(view.power(view.sumOf("slackDown", nodes)))),
    line("inflow", name, view.power(view.sumOf("inflow", nodes))),
  ];
}

export const groupFlowTables: ResultTable[] = flowTables({ name: "group_flows__period" }, (view) =>
  view.system.groups
    .filter(({ output_node_flows }) => output_node_flows)
    .flatMap((group) => balanceOf(view, group)),
);
