import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { GrafHeader, GrafStorage } from "../header";
import { type GrafQuery, runQuery } from "../query/query";
import { runsOf, type View } from "../query/view";
import type { GrafReadOptions } from "../reader";
import type { RecordSource } from "../source";
import { finishInTurns, type LongWork, type Steps } from "../steps";
import { isLatin1 } from "../text";
import { openSource } from "./open";
import { pairPaths } from "./paths";
import { formToWrite, type GrafWriteOptions, openSink } from "./sinks";

export interface GrafConvertOptions extends GrafQuery, LongWork {
  readonly read?: Omit<GrafReadOptions, "agents">;
  /** Unless they are given, names keep their length or get more room, and text that needs UTF-8 gets it. */
  readonly write?: GrafWriteOptions;
}

function isFromOne(numbers: readonly number[]): boolean {
  return numbers.every((value, index) => value === index + 1);
}

/** A Graf file has no gaps, so chosen scenarios and blocks are numbered afresh. */
function headerOfView(view: View, query: GrafQuery, found: DiagnosticList): GrafHeader {
  const { origin, agents, stages, scenarios } = view;
  const blocks = stages.map((stage) => view.blocksOf(stage).length);
  const gap = stages.findIndex((stage, index) => stage !== stages[0] + index || blocks[index] === 0);
  if (gap >= 0) {
    const message = `A Graf file cannot skip a stage, but nothing is selected in stage ${stages[0] + gap}.`;
    throw new InputError("gap-in-stages", message, {
      hint: "Choose consecutive stages, or write a table instead.",
    });
  }
  const noteRenumbering = (what: string): void =>
    found.notice("renumbered", `The chosen ${what} are numbered from 1 in the new file.`);
  if (!isFromOne(scenarios)) noteRenumbering("scenarios");
  if (query.blocks && !stages.every((stage) => isFromOne(view.blocksOf(stage)))) noteRenumbering("blocks");
  const hourly =
    origin.hourly &&
    stages.every((stage, index) => blocks[index] === origin.blocks[stage - origin.firstStage]);
  const counts = { firstStage: stages[0], stages: stages.length, scenarios: scenarios.length, blocks };
  return { ...origin, agents, ...counts, hourly, stepsPerHour: hourly ? origin.stepsPerHour : null };
}

function fittingOptions(
  header: GrafHeader,
  from: GrafStorage,
  given: GrafWriteOptions,
  found: DiagnosticList,
): GrafWriteOptions {
  const encoding =
    given.encoding ??
    ([header.unit, header.title ?? "", ...header.agents].every(isLatin1) ? "latin1" : "utf-8");
  if (encoding === "utf-8" && given.encoding === undefined) {
    found.notice("written-as-utf-8", "Some text does not fit Latin-1, so it is written as UTF-8.");
  }
  const longest = header.agents.reduce((most, name) => Math.max(most, Buffer.byteLength(name, encoding)), 0);
  const nameLength =
    given.nameLength ??
    [from.form === "csv" ? 24 : from.nameLength, 24].find((length) => length >= longest) ??
    longest;
  return { ...given, encoding, nameLength };
}

function* copy(source: RecordSource, to: string, options: GrafConvertOptions): Steps<Diagnostic[]> {
  const found = new DiagnosticList();
  found.addAll(source.diagnostics);
  const view = runQuery(source, options);
  const header = headerOfView(view, options, found);
  const sink = openSink(to, header, fittingOptions(header, source.storage, options.write ?? {}, found));
  try {
    let record = 0;
    for (const { values, progress } of runsOf(view)) {
      sink.write(record, values);
      record += values.length / header.agents.length;
      if (progress !== null) yield progress;
    }
    sink.commit();
  } finally {
    sink.close();
  }
  return found.toArray();
}

/**
 * Copies a file into another form, or writes a selection or summary of it, in constant memory. It gives
 * the paths that it wrote, and any warnings and notices.
 *
 * @example
 * await convertGraf("cmgdem.hdr", "cmgdem.csv");
 * await convertGraf("gerter.hdr", "yearly.hdr", { total: "year", statistics: ["mean"] });
 */
export async function convertGraf(
  from: string,
  to: string,
  options: GrafConvertOptions = {},
): Promise<{ files: string[]; diagnostics: Diagnostic[] }> {
  const { onProgress, signal } = options;
  const files = formToWrite(to, options.write ?? {}) === "hdr" ? Object.values(pairPaths(to)) : [to];
  // Where opening is slow enough to report, it is most of the work.
  let opened = 0;
  const source = await finishInTurns(openSource(from, options.read ?? {}), {
    signal,
    onProgress({ done, total }): void {
      opened = Math.round(0.8 * done);
      onProgress?.({ done: opened, total });
    },
  });
  try {
    const report: LongWork["onProgress"] = ({ done, total }) =>
      onProgress?.({ done: opened + Math.round(done * (1 - opened / total)), total });
    return {
      files,
      diagnostics: await finishInTurns(copy(source, to, options), { signal, onProgress: report }),
    };
  } finally {
    source.close();
  }
}
