import type { Column } from "@gridloom/tabular";
import type { Node, Port } from "../../system/system";
import { negated } from "../series";
import type { View } from "../view";
import { accountKeys, byStep, long, type Measure, type ResultTable, stepKeys } from "./layout";

/** In MW. State change and self discharge together equal the sum of the others. */
function balanceTerms(view: View): Measure<Node, Float64Array>[] {
  const own = (
    name: "inflow" | "stateChange" | "selfDischarge" | "slackUp" | "slackDown",
    node: Node,
  ): Float64Array => view.power(view.series(name, node));
  const flows = (name: "delivered" | "drawn", kind: Port["kind"], { ports }: Node): Float64Array =>
    view.sumOf(
      name,
      ports.filter((port) => port.kind === kind),
    );
  const terms: [string, (node: Node) => Float64Array][] = [
    ["inflow", (node) => own("inflow", node)],
    ["from units", (node) => flows("delivered", "unit", node)],
    ["from connections", (node) => flows("delivered", "connection", node)],
    ["to units", (node) => negated(flows("drawn", "unit", node))],
    ["to connections", (node) => negated(flows("drawn", "connection", node))],
    ["state change", (node) => own("stateChange", node)],
    ["self discharge", (node) => own("selfDischarge", node)],
    ["upward slack", (node) => own("slackUp", node)],
    ["downward slack", (node) => negated(own("slackDown", node))],
  ];
  return terms.map(([name, of]) => ({ name, unit: "MW", of }));
}

function balancesByPeriod(view: View): Column[] {
  const measures = balanceTerms(view).map((term) => ({
    name: term.name,
    unit: "MWh",
    of(node: Node): number[] {
      const power = term.of(node);
      return view.operated.map((account) => view.energy(power, account));
    },
  }));
  return long("node", view.system.nodes, accountKeys(view.operated), measures);
}

function nodeSeries(
  name: string,
  unit: string,
  flag: "has_storage" | "has_balance" | "isBalanced",
  seriesOf: (view: View, node: Node) => Float64Array,
): ResultTable {
  const columns = (view: View): Column[] => {
    const nodes = view.system.nodes.filter((node) => node[flag]);
    return byStep(
      view,
      unit,
      nodes.map((node) => ({ headings: [node.name], values: seriesOf(view, node) })),
    );
  };
  return { name, isByEntity: true, columns };
}

export const nodeTables: ResultTable[] = [
  {
    name: "node__period__t",
    isByEntity: true,
    needs: "output_node_balance_t",
    columns: (view) => long("node", view.system.nodes, stepKeys(view), balanceTerms(view)),
  },
  { name: "node__period", isByEntity: true, columns: balancesByPeriod },
  nodeSeries("node_state__period__t", "MWh", "has_storage", (view, node) => view.series("state", node)),
  nodeSeries("node_prices__period__t", "currency/MWh", "has_balance", (view, node) =>
    view.series("price", node),
  ),
  nodeSeries("slack__upward__node_state__period__t", "MW", "isBalanced", (view, node) =>
    view.power(view.series("slackUp", node)),
  ),
  nodeSeries("slack__downward__node_state__period__t", "MW", "isBalanced", (view, node) =>
    view.power(view.series("slackDown", node)),
  ),
];
