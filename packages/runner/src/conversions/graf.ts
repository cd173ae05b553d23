import { InputError } from "@gridloom/diagnostics";
import { convertGraf, type GrafQuery, type GrafTable, openGrafAsync } from "@gridloom/graf-io";
import type { Column, Table } from "@gridloom/tabular";
import { refuseSameFile } from "@gridloom/tabular/files";
import { toInstant } from "@gridloom/timeseries";
import type { Conversion, Converter, ConvertOptions, ConvertRequest } from "../convert";
import { refuseOptions } from "./own-options";
import { writeTables } from "./write-tables";

function queryOf({ agents, stages, scenarios, blocks, total, statistics }: ConvertOptions): GrafQuery {
  return { agents, stages, scenarios, blocks, total, statistics };
}

/** A stored 0.08 is 0.07999999821186066 as a double, which nobody wants to read. */
function shortened(single: number): number {
  for (let digits = 7; digits <= 9; digits++) {
    const rounded = Number(single.toPrecision(digits));
    if (Math.fround(rounded) === single) return rounded;
  }
  return single;
}

function forText({ values, ...column }: Column): Column {
  return { ...column, values: values instanceof Float64Array ? values.map(shortened) : values };
}

function forParquet({ values, ...column }: Column): Column {
  return { ...column, values: Array.isArray(values) ? Float64Array.from(values, toInstant) : values };
}

async function* adapted(
  first: Table,
  rest: AsyncIterable<Table>,
  adapt: (column: Column) => Column,
): AsyncGenerator<Table> {
  yield { ...first, columns: first.columns.map(adapt) };
  for await (const part of rest) yield { ...part, columns: part.columns.map(adapt) };
}

async function toTable(request: ConvertRequest, options: ConvertOptions): Promise<Conversion> {
  const { encoding, decimal, hourly, dates, signal, onProgress, force } = options;
  let opened = 0;
  using reader = await openGrafAsync(request.from, {
    encoding,
    decimal,
    hourly,
    signal,
    onProgress({ done, total }): void {
      opened = Math.round(done / 2);
      onProgress?.({ done: opened, total });
    },
  });
  const parts = reader.tables({
    ...queryOf(options),
    dates,
    signal,
    onProgress: ({ done, total }) =>
      onProgress?.({ done: opened + Math.round(done * (1 - opened / total)), total }),
  });
  const first: GrafTable = (await parts.next()).value;
  // Sums and means have more digits than the stored values.
  const isSingle =
    reader.storage.form !== "csv" && options.total === undefined && options.statistics === undefined;
  const types = Object.fromEntries([
    ...(dates ? [["date", "timestamp"]] : []),
    ...first.agents.map((name) => [name, isSingle ? "float32" : "float64"]),
  ]);
  const isParquet = request.target === "parquet" && request.to !== "-";
  const adapt = isParquet ? forParquet : isSingle ? forText : (column: Column): Column => column;
  return {
    ...(await writeTables(adapted(first, parts, adapt), request, { force, types })),
    diagnostics: reader.diagnostics,
  };
}

export const convert: Converter = async (request, options) => {
  const { from, to, target } = request;
  if (/\.(hdr|bin|dat)$/i.test(from))
    refuseOptions(options, ["hourly"], "a binary file, whose header says so itself");
  if (target === "parquet" || target === "table" || to === "-") return toTable(request, options);
  if (options.dates) {
    throw new InputError("unused-option", "A Graf file has no column of dates.", {
      hint: "Use --dates with Parquet or --format table.",
    });
  }
  const { encoding, decimal, hourly, signal, onProgress, force } = options;
  const form = target === "dat" || target === "csv" ? target : "hdr";
  if (form === "hdr")
    for (const extension of [".hdr", ".bin"])
      refuseSameFile(to.replace(/\.(hdr|bin)$/i, "") + extension, from);
  return convertGraf(from, to, {
    ...queryOf(options),
    read: { encoding, decimal, hourly },
    write: { form, force },
    signal,
    onProgress,
  });
};
