import type { Column } from "@gridloom/tabular";
import type { Group, UnitPort } from "../../system/system";
import { marginSlack } from "../ledger";
import { mapSeries } from "../series";
import type { View } from "../view";
import { accountKeys, byStep, over, type ResultTable, wide } from "./layout";

/** Inputs first. */
function inertiaPorts({ system: { units } }: View, { nodes }: Group): UnitPort[] {
  const ports = [...units.flatMap(({ inputs }) => inputs), ...units.flatMap(({ outputs }) => outputs)];
  return ports.filter(({ inertia_constant, node }) => inertia_constant !== 0 && nodes.includes(node));
}

function inertiaByPort(view: View): Column[] {
  const lines = view.system.groups
    .filter(({ has_inertia }) => has_inertia)
    .flatMap((group) =>
      inertiaPorts(view, group).map((port) => ({
        headings: [group.name, port.process.name, port.node.name],
        values: view.series("inertia", port),
      })),
    );
  return byStep(view, "MWs", lines);
}

/** The largest single supply, whose loss the inertia has to ride through. */
function largestFlow(view: View, { nodes }: Group): Float64Array {
  return nodes
    .flatMap(({ ports }) => ports.filter(({ side }) => side === "output"))
    .map((port) => view.series("delivered", port))
    .reduce(
      (largest, flow) => mapSeries(largest, (value, step) => Math.max(value, flow[step])),
      new Float64Array(view.steps.count),
    );
}

function groupSeries(
  name: string,
  unit: string,
  flag: "has_inertia" | "has_non_synchronous",
  seriesOf: (view: View, group: Group) => Float64Array,
): ResultTable {
  const columns = (view: View): Column[] => {
    const groups = view.system.groups.filter((group) => group[flag]);
    return byStep(
      view,
      unit,
      groups.map((group) => ({ headings: [group.name], values: seriesOf(view, group) })),
    );
  };
  return { name, columns };
}

function marginSlacks({ system, invested }: View): Column[] {
  const lines = system.groups
    .filter(({ has_capacity_margin }) => has_capacity_margin)
    .map((group) => over(invested, [group.name], (account) => marginSlack(account, group).slack));
  return wide(accountKeys(invested), "MW", lines);
}

export const stabilityTables: ResultTable[] = [
  groupSeries("group_inertia__period__t", "MWs", "has_inertia", (view, group) =>
    view.sumOf("inertia", inertiaPorts(view, group)),
  ),
  { name: "group__unit__node_inertia__period__t", columns: inertiaByPort },
  groupSeries("group_inertia_largest_flow__period__t", "MW", "has_inertia", largestFlow),
  groupSeries("slack__inertia_group__period__t", "MWs", "has_inertia", (view, group) =>
    view.series("inertiaSlack", group),
  ),
  groupSeries("slack__nonsync_group__period__t", "MW", "has_non_synchronous", (view, group) =>
    view.power(view.series("nonSynchronousSlack", group)),
  ),
  { name: "slack__capacity_margin__period", columns: marginSlacks },
];
