import type { Column } from "@gridloom/tabular";
import type { Group, UnitPort } from "../../system/system";
import { curtailment, isVre, netDeliveries } from "../flows";
import { isZero, mapSeries, negated, ratio } from "../series";
import type { View } from "../view";
import { accountKeys, byStep, flowTables, type Line, long, type Measure, type ResultTable } from "./layout";

/** MW; demand is negative. */
function inflow(view: View, { nodes }: Group): Float64Array {
  return view.power(view.sumOf("inflow", nodes));
}

/** The reported groups that have a demand or an inflow to take shares of. */
function groupsWithInflow(view: View): Group[] {
  return view.system.groups.filter((group) => group.output_results && !isZero(inflow(view, group)));
}

function vrePorts({ nodes }: Group): UnitPort[] {
  return nodes.flatMap(({ ports }) => ports).filter(isVre);
}

function indicators(view: View): Column[] {
  const { operated } = view;
  const share = (name: string, powerOf: (group: Group) => Float64Array): Measure<Group> => ({
    name,
    unit: "share",
    of(group) {
      const [power, demand] = [powerOf(group), negated(inflow(view, group))];
      return operated.map((account) => view.share(power, demand, account));
    },
  });
  return long("group", groupsWithInflow(view), accountKeys(operated), [
    {
      name: "sum of annualized inflows [MWh]",
      unit: "MWh/year",
      of(group) {
        const power = inflow(view, group);
        return operated.map((account) => view.yearly(power, account));
      },
    },
    share("VRE share [of annual inflow]", (group) => view.sumOf("delivered", vrePorts(group))),
    share("curtailed VRE share, [of annual inflow]", (group) =>
      view.sum(vrePorts(group), (port) => curtailment(view, port)),
    ),
    share("upward slack [of annual inflow]", ({ nodes }) => view.power(view.sumOf("slackUp", nodes))),
    share("downward slack [of annual inflow]", ({ nodes }) => view.power(view.sumOf("slackDown", nodes))),
  ]);
}

function vreShares(view: View): Column[] {
  const lines = groupsWithInflow(view).map((group) => {
    const inflows = inflow(view, group);
    const vre = view.sumOf("delivered", vrePorts(group));
    return { headings: [group.name], values: mapSeries(vre, (power, step) => ratio(power, -inflows[step])) };
  });
  return byStep(view, "share", lines);
}

function memberFlows(view: View): Line[] {
  return view.system.groups
    .filter(({ output_results, ports }) => output_results && ports.length > 0)
    .map(({ name, ports }) => ({ headings: [name], values: netDeliveries(view, ports) }));
}

export const groupIndicatorTables: ResultTable[] = [
  { name: "group_node__period", columns: indicators },
  { name: "group_node_VRE_share__period__t", columns: vreShares },
  ...flowTables({ name: "group__process__node__period" }, memberFlows),
];
