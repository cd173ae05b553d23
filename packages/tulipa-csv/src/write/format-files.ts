import type { ExpandedGraph } from "@gridloom/model-core/graph";
import { type Cell, formatCsvChunks, formatCsvRow } from "@gridloom/tabular";
import {
  type ClassicLayout,
  PROFILE_TABLES,
  type ProfileTable,
  unusedClassicFiles,
} from "../layouts/classic";
import { filesOf } from "../layouts/files-of";
import { declarationOf, type Row, type TableFile } from "../layouts/layout";

export type CsvFile = readonly [name: string, content: Iterable<string | Uint8Array>];

function cellsOf(rows: readonly Row[], { table }: TableFile, column: string): Cell[] {
  if (!declarationOf(table).series) return rows.map((row) => (row[column] ?? null) as Cell);
  return rows.flatMap((row) =>
    Array.from(row.values as number[], (value, index) => {
      if (column === "value") return value;
      return column === "step" ? index + 1 : (row[column] as Cell);
    }),
  );
}

function* formatTable(
  spec: TableFile,
  rows: readonly Row[],
  withUnits: boolean,
): Generator<string | Uint8Array> {
  if (withUnits) yield formatCsvRow(spec.columns.map(({ parameter }) => parameter.unit ?? null));
  const columns = spec.columns.map(({ name, heading }) => ({
    name: heading,
    values: cellsOf(rows, spec, name),
  }));
  yield* formatCsvChunks({ name: spec.name, columns });
}

export function formatCurrent(graph: ExpandedGraph): CsvFile[] {
  return filesOf("v0.22")
    .filter(({ table, required }) => required || graph[table].length > 0)
    .map((spec) => [`${spec.name}.csv`, formatTable(spec, graph[spec.table], false)]);
}

/** The profiles for the file of one type, or null if it is not needed. Those without a link go in the first. */
function profilesOfType(graph: ExpandedGraph, table: ProfileTable, type: string): Row[] | null {
  const links = PROFILE_TABLES[table].flatMap((name): Row[] => graph[name]);
  const linked = new Set(links.map((link) => link.profile_name));
  const own = new Set(links.filter((link) => link.profile_type === type).map((link) => link.profile_name));
  const isFirst = type === declarationOf(PROFILE_TABLES[table][0]).columns.profile_type.choices?.[0];
  const rows = graph[table].filter(
    ({ profile_name }) => own.has(profile_name) || (isFirst && !linked.has(profile_name)),
  );
  return own.size + rows.length > 0 ? rows : null;
}

/** v0.7 has hyphens in profile types, and gives a seasonal level only to assets with a timeframe partition. */
function inOldestSpelling({ table }: TableFile, rows: Row[], assets: readonly Row[]): Row[] {
  if (table !== "assets_timeframe_partitions") {
    return rows.map((row) =>
      row.profile_type ? { ...row, profile_type: `${row.profile_type}`.replaceAll("_", "-") } : row,
    );
  }
  return assets
    .filter(({ is_seasonal }) => is_seasonal)
    .map(
      ({ asset }) =>
        rows.find((row) => row.asset === asset) ?? { asset, specification: "uniform", partition: "1" },
    );
}

export function formatClassic(
  graph: ExpandedGraph,
  layout: ClassicLayout,
  entities: Record<"asset" | "flow", Row[]>,
): CsvFile[] {
  const files = filesOf(layout).flatMap((spec): CsvFile[] => {
    const { table, profileType } = spec;
    let rows: Row[] | null = table === "asset" || table === "flow" ? entities[table] : graph[table];
    if (profileType) rows = profilesOfType(graph, table as ProfileTable, profileType);
    if (!rows || (!spec.required && !profileType && rows.length === 0)) return [];
    if (layout === "v0.7") rows = inOldestSpelling(spec, rows, entities.asset);
    return [[`${spec.name}.csv`, formatTable(spec, rows, true)]];
  });
  const unused = layout === "v0.7" ? unusedClassicFiles(layout) : [];
  return [
    ...files,
    ...unused.map(
      ([name, header]): CsvFile => [
        `${name}.csv`,
        [formatCsvRow(header.map(() => null)), formatCsvRow(header)],
      ],
    ),
  ];
}
