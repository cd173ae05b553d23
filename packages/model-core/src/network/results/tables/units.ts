import type { Column } from "@gridloom/tabular";
import { hasOnlineStatus, type UnitPort, unitSize } from "../../system/system";
import { curtailment, netDelivery, potential, unitFlow, vreOutputs } from "../flows";
import { scaled } from "../series";
import type { View } from "../view";
import { accountKeys, byPeriod, byStep, flowTables, type Line, over, type ResultTable, wide } from "./layout";

function headingsOf({ process, node }: UnitPort): string[] {
  return [process.name, node.name];
}

function linesOf(ports: readonly UnitPort[], seriesOf: (port: UnitPort) => Float64Array): Line[] {
  return ports.map((port) => ({ headings: headingsOf(port), values: seriesOf(port) }));
}

function capacityFactors(view: View, ports: readonly UnitPort[]): Column[] {
  const lines = ports.map((port) =>
    over(view.operated, headingsOf(port), (account) =>
      view.share(unitFlow(view, port), view.series("capacity", port.process), account),
    ),
  );
  return wide(accountKeys(view.operated), "share", lines);
}

function sideTables(side: UnitPort["side"]): ResultTable[] {
  const portsOf = ({ system }: View): UnitPort[] => system.units.flatMap((unit) => unit[`${side}s`]);
  return [
    ...flowTables(
      { name: `unit__${side}Node__period`, isByEntity: true, needs: "output_unit__node_flow_t" },
      (view) => linesOf(portsOf(view), (port) => netDelivery(view, port)),
    ),
    {
      name: `unit_cf__${side}Node__period`,
      isByEntity: true,
      columns: (view) => capacityFactors(view, portsOf(view)),
    },
    {
      name: `unit_ramp__${side}Node__dt`,
      isByEntity: true,
      needs: "output_unit__node_ramp_t",
      columns: (view) =>
        byStep(
          view,
          "MW",
          linesOf(portsOf(view), (port) => view.ramp(unitFlow(view, port))),
        ),
    },
  ];
}

function curtailments(view: View): Column[] {
  return byStep(
    view,
    "MW",
    linesOf(vreOutputs(view.system.units), (port) => curtailment(view, port)),
  );
}

/** Two rows a period: the share that was curtailed, and the MWh that it is a share of. */
function curtailmentShares(view: View): Column[] {
  const { operated } = view;
  const lines = linesOf(vreOutputs(view.system.units), (port) => {
    const [lost, possible] = [curtailment(view, port), potential(view, port)];
    return Float64Array.from(
      operated.flatMap((account) => [view.share(lost, possible, account), view.energy(possible, account)]),
    );
  });
  const keys = [
    { name: "type", values: operated.flatMap(() => ["curtailment", "potential"]) },
    ...accountKeys(operated.flatMap((account) => [account, account])),
  ];
  return wide(keys, "share, or MWh", lines);
}

function unitCounts(view: View, name: "online" | "startup"): Line[] {
  return view.system.units
    .filter(hasOnlineStatus)
    .map((unit) => ({ headings: [unit.name], values: scaled(view.series(name, unit), 1 / unitSize(unit)) }));
}

export const unitTables: ResultTable[] = [
  ...sideTables("output"),
  ...sideTables("input"),
  { name: "unit_curtailment__outputNode__period__t", isByEntity: true, columns: curtailments },
  { name: "unit_curtailment_share__outputNode__period", isByEntity: true, columns: curtailmentShares },
  {
    name: "unit_online__period__t",
    isByEntity: true,
    columns: (view) => byStep(view, "units", unitCounts(view, "online")),
  },
  {
    name: "unit_online__period_average",
    isByEntity: true,
    columns: (view) => byPeriod(view, "units", "mean", unitCounts(view, "online")),
  },
  {
    name: "unit_startup__period",
    isByEntity: true,
    columns: (view) => byPeriod(view, "starts", "total", unitCounts(view, "startup")),
  },
];
