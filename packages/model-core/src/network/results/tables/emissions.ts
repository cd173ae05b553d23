import type { Column } from "@gridloom/tabular";
import { emissionRate, emits } from "../flows";
import { scaled, sumBy } from "../series";
import type { View } from "../view";
import { accountKeys, byPeriod, long, type ResultTable } from "./layout";

export const TONNES_A_MEGATONNE = 1e6;

function processEmissions(view: View): Column[] {
  const { operated, system } = view;
  const emitters = system.processes.filter(emits);
  const columns = long("process", emitters, accountKeys(operated), [
    {
      name: "CO2 [t/a]",
      unit: "t/year",
      of(process) {
        const rate = emissionRate(view, [process]);
        return operated.map((account) => view.yearly(rate, account));
      },
    },
  ]);
  return [{ name: "class", values: emitters.flatMap(({ kind }) => operated.map(() => kind)) }, ...columns];
}

function groupEmissions(view: View): Column[] {
  const lines = view.system.groups
    .filter(({ output_results, processes }) => output_results && processes.some(emits))
    .map(({ name, processes }) => ({
      headings: [name],
      values: scaled(emissionRate(view, processes), 1 / TONNES_A_MEGATONNE),
    }));
  return byPeriod(view, "Mt/year", "yearly", lines);
}

function totalEmissions(view: View): Column[] {
  const rate = emissionRate(view, view.system.processes);
  const realized = view.operated.filter(({ operation }) => operation !== null);
  const tonnes = sumBy(realized, (account) => view.yearly(rate, account) * account.period.years);
  return [
    { name: "param_co2", values: ["CO2 [Mt]"] },
    { name: "model_wide", unit: "Mt", values: Float64Array.of(tonnes / TONNES_A_MEGATONNE) },
  ];
}

export const emissionTables: ResultTable[] = [
  { name: "process__period_co2", isByEntity: true, columns: processEmissions },
  { name: "group_process_CO2__period", columns: groupEmissions },
  { name: "co2", columns: totalEmissions },
];
