import { existsSync } from "node:fs";
import { type GrafHeader, type GrafReader, openGraf, stageDate } from "@gridloom/graf-io";
import type { TextOptions } from "@gridloom/tabular";
import type { Series, Source } from "./source";
import type { Steps } from "./steps";

/** The files of a pair that exist, given either of them. */
export function grafFiles(path: string): string[] {
  const stem = path.replace(/\.(hdr|bin)$/i, "");
  if (stem === path) return [path];
  return ["hdr", "bin"].flatMap(
    (extension) => [`${stem}.${extension}`, `${stem}.${extension.toUpperCase()}`].find(existsSync) ?? [],
  );
}

/** One agent and scenario of a Graf file. */
export function readGrafSeries(source: Source, defaults: TextOptions): Series | undefined {
  const agent = source.text("agent");
  if (agent === undefined) return undefined;
  using reader = openGraf(source.path, {
    agents: [agent],
    encoding: source.text("encoding") ?? defaults.encoding,
    decimal: source.choice("decimal", [".", ","]) ?? defaults.decimal,
  });
  const { header } = reader;
  source.reading.faults.addAll(reader.diagnostics);
  const scenario = choose(source, "scenario", header.scenarios);
  const block = header.hourly
    ? null
    : choose(
        source,
        "block",
        header.blocks.reduce((a, b) => Math.max(a, b), 0),
      );
  if (header.hourly && source.fields.has("block")) {
    return source.error("block", "no-effect", "The file's blocks are hours, and all of them are read.");
  }
  if (scenario === undefined || block === undefined) return undefined;
  const isDated = header.stageType !== "unknown" && source.steps.dated.length > 0;
  const all = header.blocks.map((_, index) => header.firstStage + index);
  const stages = isDated ? within(all, header, source.steps) : all;
  const values = Float64Array.from(
    stages.flatMap((stage) =>
      Array.from(block === null ? reader.readBlocks(stage, scenario) : reader.read(stage, scenario, block)),
    ),
  );
  if (header.stageType === "unknown") return values;
  const end = instantOf(stageDate(header, stages[stages.length - 1] + 1));
  return { times: stages.flatMap((stage) => timesIn(reader, stage)), values, end };
}

/** With several to choose from, taking the first would be a guess. */
function choose(source: Source, key: "scenario" | "block", count: number): number | undefined {
  if (!source.fields.has(key)) {
    if (count === 1) return 1;
    return source.error(
      key,
      "missing-key",
      `The file has ${count} ${key}s.`,
      `Add ${key}, from 1 to ${count}.`,
    );
  }
  const chosen = source.get(key, (reading, node) => reading.integer(node, 1));
  if (chosen === undefined || chosen <= count) return chosen;
  return source.error(
    key,
    "out-of-range",
    `The file has ${count} ${key}${count === 1 ? "" : "s"}, not ${chosen}.`,
  );
}

function instantOf(date: string): number {
  return Date.parse(`${date}Z`);
}

/** The stages that the steps lie in, or all if the steps reach beyond them, so that the fault can name their span. */
function within(stages: readonly number[], header: GrafHeader, { dated }: Steps): readonly number[] {
  const first = Math.min(...dated.map(({ starts }) => starts.reduce((a, b) => Math.min(a, b))));
  const last = Math.max(...dated.map(({ ends }) => ends.reduce((a, b) => Math.max(a, b))));
  const from = stages.findLastIndex((stage) => instantOf(stageDate(header, stage)) <= first);
  const to = stages.findIndex((stage) => instantOf(stageDate(header, stage + 1)) >= last);
  return from < 0 || to < 0 ? stages : stages.slice(from, to + 1);
}

function timesIn(reader: GrafReader, stage: number): number[] {
  const length = reader.header.hourly ? reader.blocksIn(stage) : 1;
  return Array.from({ length }, (_, index) => instantOf(reader.dateOf(stage, index + 1)));
}
