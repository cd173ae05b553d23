import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { RunResult, Summary } from "@gridloom/model-core";
import { runGraph } from "@gridloom/model-core/graph";
import { runNetwork } from "@gridloom/model-core/network";
import { readYamlStudy } from "@gridloom/study/yaml";
import { type Column, rowCount, type Table } from "@gridloom/tabular";
import { readTulipa } from "@gridloom/tulipa-csv";
import { REPOSITORY } from "../folders";
import { code, page, table, words } from "./markdown";

const EXAMPLES = join(REPOSITORY, "examples");
/** A table with a column for each entity is shown by its first few. */
const MOST_COLUMNS = 7;

const SUMMARY: Readonly<Record<keyof Summary, string>> = {
  steps: "Each step's length and weight. Power × hours × weight, summed over a period, is energy a year.",
  topology: "The system as a directed graph.",
  costs: "Discounted, in the input's currency. They add up to the run's total cost.",
  capacity: "In the row's `unit`: MW, or MWh for storage.",
  dispatch: "Power into the node, negative out of it. At each node and step it adds up to zero.",
  storageLevel: "The level at the end of the step.",
  price: "The cost of one more MWh of demand at the node.",
  unservedEnergy: "Demand that is not met, for steps that have any.",
  curtailment: "Power available and not used, for steps that have any.",
  emissions: "Tonnes of CO2 a year.",
};

function columnList(columns: readonly Column[]): string {
  return columns.map(({ name, unit }) => words(code(name), unit && `(${unit})`)).join(", ");
}

function firstColumns(columns: readonly Column[]): string {
  const names = columns.slice(0, MOST_COLUMNS).map(({ name }) => code(name));
  return [...names, ...(columns.length > MOST_COLUMNS ? ["…"] : [])].join(", ");
}

async function runLastScenario(file: string): Promise<RunResult> {
  const { study, readScenario } = await readYamlStudy(join(EXAMPLES, file));
  return runNetwork(readScenario(study.scenarios.at(-1)?.name).model);
}

/** Each table as the first example that fills it gives it. */
async function networkRows(): Promise<string[][]> {
  const found = new Map<string, { table: Table; file: string | null }>();
  const files = readdirSync(EXAMPLES).filter((file) => file.endsWith(".yaml"));
  for (const file of files.sort()) {
    for (const table of (await runLastScenario(file)).tables()) {
      if (!found.get(table.name)?.file)
        found.set(table.name, { table, file: rowCount(table) > 0 ? file : null });
    }
  }
  return [...found].map(([name, { table, file }]) => [
    code(name),
    firstColumns(table.columns),
    [...new Set(table.columns.flatMap(({ unit }) => unit ?? []))].join(", "),
    file ? `[${file.replace(".yaml", "")}](../../examples/${file})` : "",
  ]);
}

export async function resultsPage(): Promise<string> {
  const island = await runGraph((await readTulipa(join(EXAMPLES, "island"))).model);
  const { summary } = island;
  if (!summary) throw new Error("examples/island has no solution.");
  const summaryRows = Object.entries(SUMMARY).map(([key, meaning]) => {
    const { name, columns } = summary[key as keyof Summary];
    return [code(name), columnList(columns), meaning];
  });
  const graphRows = [...island.tables()].map(({ name, columns }) => [code(name), columnList(columns)]);
  return page("Result tables", [
    "`gridloom run --out DIR` writes each table as `<name>.csv` in [the result folder](../formats/results.md).",
    "## Summary tables",
    "Every kind of model has these, with one fact a row. In a program they are a run's `summary`.",
    table(["Table", "Columns", "Holds"], summaryRows),
    "## Graph models",
    "These are the tables of `examples/island`. They follow the layout of the input, as [Tulipa folders](../formats/tulipa.md#result-files) describes.",
    table(["Table", "Columns"], graphRows),
    "## Network models",
    "Most have key columns and then a column for each entity, here those of an example that fills the table. [Result tables of network models](../formats/flextool-results.md) says what each holds.",
    table(["Table", "Columns", "Units", "Example"], await networkRows()),
  ]);
}
