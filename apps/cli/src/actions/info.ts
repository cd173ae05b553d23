import { type Fact, info, type ReadOptions } from "@gridloom/runner";
import { rowCount, toRecords } from "@gridloom/tabular";
import type { Outcome } from "../outcome";
import { formatPairs, formatTable } from "../output/text-table";

const MOST_NAMES = 20;
const MOST_ROWS = 200;

/** `dataVersion` becomes `Data version`. */
function titleOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replaceAll("_", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function factText(fact: Fact): string {
  if (typeof fact === "boolean") return fact ? "yes" : "no";
  if (fact === null) return "none";
  if (typeof fact !== "object") return String(fact);
  const more = fact.length > MOST_NAMES ? ` and ${fact.length - MOST_NAMES} more` : "";
  return fact.slice(0, MOST_NAMES).join(", ") + more || "none";
}

export async function infoAction(input: string, options: ReadOptions): Promise<Outcome> {
  const { format, facts, tables, diagnostics } = await info(input, options);
  const sections = [
    formatPairs(Object.entries({ format, ...facts }).map(([name, fact]) => [titleOf(name), factText(fact)])),
    ...tables
      .filter((table) => rowCount(table) > 0)
      .map((table) => `${titleOf(table.name)}\n${formatTable(table, { mostRows: MOST_ROWS })}`),
  ];
  return {
    text: sections.join("\n\n"),
    json: {
      format,
      facts,
      tables: Object.fromEntries(tables.map((table) => [table.name, toRecords(table)])),
    },
    diagnostics,
  };
}
