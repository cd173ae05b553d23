import type { Column } from "@gridloom/tabular";
import { type Connection, isLossless } from "../../system/system";
import { difference, mapSeries, negated, positivePart } from "../series";
import type { View } from "../view";
import { accountKeys, flowTables, type Line, over, type ResultTable, wide } from "./layout";

/** A pair of nodes that a connection joins, with the MW that arrive at each. */
interface Link {
  readonly connection: Connection;
  readonly headings: readonly [connection: string, first: string, second: string];
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

function linksOf(view: View): Link[] {
  return view.system.connections.flatMap((connection) =>
    connection.inputs.map((first, pair) => {
      const second = connection.outputs[pair];
      const arriving = view.series("delivered", second);
      const flows = isLossless(connection)
        ? { forward: positivePart(arriving), backward: positivePart(negated(arriving)) }
        : { forward: arriving, backward: view.series("delivered", first) };
      return { connection, headings: [connection.name, first.node.name, second.node.name], ...flows };
    }),
  );
}

function netFlows(view: View): Line[] {
  return linksOf(view).map(({ headings, forward, backward }) => ({
    headings,
    values: difference(forward, backward),
  }));
}

function capacityFactors(view: View): Column[] {
  const lines = linksOf(view).map(({ connection, headings, forward, backward }) => {
    const loading = mapSeries(difference(forward, backward), Math.abs);
    return over(view.operated, headings, (account) =>
      view.share(loading, view.series("capacity", connection), account),
    );
  });
  return wide(accountKeys(view.operated), "share", lines);
}

export const connectionTables: ResultTable[] = [
  ...flowTables(
    { name: "connection__period", isByEntity: true, needs: "output_connection__node__node_flow_t" },
    netFlows,
  ),
  { name: "connection_cf__period", isByEntity: true, columns: capacityFactors },
];

/** These exist only under `output_connection_flow_separate`. */
export const directionTables: ResultTable[] = [
  ...flowTables({ name: "connection_left_to_right__period", isByEntity: true }, (view) =>
    linksOf(view).map(({ headings, forward }) => ({ headings, values: forward })),
  ),
  ...flowTables({ name: "connection_right_to_left__period", isByEntity: true }, (view) =>
    linksOf(view).map(({ headings: [name, first, second], backward }) => ({
      headings: [name, second, first],
      values: backward,
    })),
  ),
];
