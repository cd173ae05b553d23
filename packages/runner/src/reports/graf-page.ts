import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import {
  type GrafHeader,
  type GrafQuery,
  type GrafReader,
  type GrafStatistic,
  type GrafTable,
  openGrafAsync,
} from "@gridloom/graf-io";
import { type BandSeries, renderBandReport } from "@gridloom/report";
import { columnValues, rowCount, type TextOptions } from "@gridloom/tabular";
import { nameOfInput } from "./run-page";

export interface GrafPageOptions extends TextOptions {
  readonly title?: string;
  /** The agents of a Graf file to draw. By default, as many as fit. */
  readonly agents?: readonly string[];
  /** Add up a Graf file's blocks by stage or by year. By default each block is a point. */
  readonly total?: "stage" | "year";
}

const STATISTICS: readonly GrafStatistic[] = ["mean", "min", "max", "p10", "p90"];
/** About 12 MB of page. */
const MOST_VALUES = 2_200_000;
const MOST_POINTS = 300_000;

function startDate(reader: GrafReader, stage: number, block: number): string | null {
  try {
    return reader.dateOf(stage, block);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** As much of a date as tells one stage or time step from the next. */
function shortened(date: string, { stageType }: GrafHeader, timed: boolean): string {
  if (timed || stageType === "hour") return date.slice(0, 16).replace("T", " ");
  if (stageType === "year" || stageType === "decade") return date.slice(0, 4);
  return date.slice(0, /week|day/.test(stageType) ? 10 : 7);
}

function stepNames(reader: GrafReader, table: GrafTable, total: GrafPageOptions["total"]): string[] {
  if (total === "year") return Array.from(columnValues(table, "year"), String);
  const { header } = reader;
  const stages = columnValues(table, "stage");
  const blocks =
    total === undefined && header.blocks.some((count) => count > 1) ? columnValues(table, "block") : null;
  const timed = blocks !== null && header.stepsPerHour !== null;
  return Array.from({ length: rowCount(table) }, (_, row) => {
    const date = startDate(reader, Number(stages[row]), timed ? Number(blocks[row]) : 1);
    const name = date === null ? `stage ${stages[row]}` : shortened(date, header, timed);
    return blocks === null || (timed && date !== null) ? name : `${name} block ${blocks[row]}`;
  });
}

/** Read in parts, between which Ctrl-C is heard. */
async function wholeTable(reader: GrafReader, query: GrafQuery): Promise<GrafTable> {
  const parts: GrafTable[] = [];
  for await (const part of reader.tables(query)) parts.push(part);
  const columns = parts[0].columns.map((column, at) => ({
    ...column,
    values: Float64Array.from(parts.flatMap((part) => Array.from(part.columns[at].values, Number))),
  }));
  return { ...parts[0], columns };
}

function seriesOf(table: GrafTable, agents: readonly string[]): BandSeries[] {
  const columns = table.columns.slice(-table.agents.length).map(({ values }) => values as Float64Array);
  const each = columns.length / agents.length;
  return agents.map((name, agent) => {
    const [mean, min, max, p10, p90] = columns.slice(agent * each, (agent + 1) * each);
    const bands = [
      { low: { name: "lowest", values: min }, high: { name: "highest", values: max } },
      { low: { name: "10th", values: p10 }, high: { name: "90th percentile", values: p90 } },
    ];
    return { name, mean, bands: each > 1 ? bands : [] };
  });
}

/** How many agents a page has room for. */
function roomFor(
  { stages, blocks }: GrafHeader,
  total: GrafPageOptions["total"],
  each: number,
  file: string,
): number {
  const points = total === undefined ? blocks.reduce((sum, count) => sum + count, 0) : stages;
  if (points <= MOST_POINTS) return Math.floor(MOST_VALUES / (points * each));
  throw new InputError(
    "too-large",
    `The file has ${points} time steps, and a page can draw ${MOST_POINTS}.`,
    {
      place: { file },
      hint: "Add them up with --total stage, or choose some stages with `gridloom convert`.",
    },
  );
}

/** The mean of each agent across scenarios, with bands for the range and the middle 80%. */
export async function grafPage(
  path: string,
  options: GrafPageOptions,
): Promise<{ page: string; diagnostics: Diagnostic[] }> {
  const { total, encoding, decimal } = options;
  using reader = await openGrafAsync(path, { agents: options.agents, encoding, decimal });
  const { header } = reader;
  const diagnostics = new DiagnosticList();
  diagnostics.addAll(reader.diagnostics);
  const statistics = header.scenarios > 1 ? STATISTICS : STATISTICS.slice(0, 1);
  const agents = header.agents.slice(0, roomFor(header, total, statistics.length, path));
  const cut = agents.length < header.agents.length;
  const only = cut ? `Only the first ${agents.length} of ${header.agents.length} agents are drawn.` : "";
  if (cut)
    diagnostics.warning("agents-left-out", only, {
      place: { file: path },
      hint: "Choose with --agent, or add --total stage.",
    });

  const table = await wholeTable(reader, { ...(cut && { agents }), total, statistics });
  const across =
    header.scenarios > 1
      ? `The mean and spread of ${header.scenarios} scenarios.`
      : "The file has one scenario.";
  const summed = total === undefined ? "" : `Blocks are added up by ${total}.`;
  const chart = {
    unit: header.unit,
    stepName: total === "year" ? "Year" : "Time",
    steps: stepNames(reader, table, total),
    series: seriesOf(table, agents),
    note: [across, summed, only, "Drag across the chart to zoom."].filter(Boolean).join(" "),
  };
  const page = renderBandReport(chart, {
    title: options.title ?? nameOfInput(path),
    subtitle: header.title ?? undefined,
  });
  return { page, diagnostics: diagnostics.toArray() };
}
