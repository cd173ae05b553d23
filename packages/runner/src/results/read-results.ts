import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import type { Summary } from "@gridloom/model-core";
import type { TextOptions } from "@gridloom/tabular";
import { fileError, readTextFile } from "@gridloom/tabular/files";
import { readSummaryTables } from "./read-summary-tables";
import { RESULTS_VERSION, SUMMARY_FILE, type SummaryFile } from "./summary-file";

export interface WrittenResults extends SummaryFile {
  readonly summary: Summary | null;
}

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => typeof value === "number";
const optional =
  (check: Check): Check =>
  (value) =>
    value === null || value === undefined || check(value);
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const list =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const record =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));
const nullable =
  (check: Check): Check =>
  (value) =>
    value === null || check(value);

const status = oneOf("optimal", "feasible", "infeasible", "unbounded", "limit", "built");
const place = record(
  Object.fromEntries(["file", "table", "entity", "column"].map((name) => [name, optional(text)])),
);

/** The fields that reports and comparisons rely on. */
const FIELDS: Record<string, Check> = {
  input: text,
  scenario: nullable(text),
  set: record({}),
  status,
  totalCost: nullable(number),
  solves: list(
    record({
      name: text,
      status,
      objective: nullable(number),
      gap: nullable(number),
      rows: number,
      columns: number,
    }),
  ),
  explanation: nullable(
    record({ kind: text, text, items: list(record({ subject: text, limit: text, when: nullable(text) })) }),
  ),
  diagnostics: list(
    record({ severity: text, code: text, message: text, hint: optional(text), place: optional(place) }),
  ),
  files: list(text),
};

const LARGEST_SUMMARY = 32 * 2 ** 20;

function notResults(file: string, message: string): InputError {
  return new InputError("not-results", message, {
    place: { file },
    hint: "Expected a folder that `gridloom run --out` wrote.",
  });
}

/** The folder itself, whether `path` is that or its `summary.json`. */
export function resultFolderOf(path: string): string {
  const folder = basename(path) === SUMMARY_FILE ? dirname(path) : path;
  try {
    if (statSync(folder).isDirectory() && statSync(join(folder, SUMMARY_FILE), { throwIfNoEntry: false }))
      return folder;
  } catch (error) {
    throw fileError(error, path, "read");
  }
  throw notResults(path, "This holds no results.");
}

export function readSummaryFile(folder: string): SummaryFile {
  const file = join(folder, SUMMARY_FILE);
  const content = readTextFile(file, { maxBytes: LARGEST_SUMMARY });
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(content);
  } catch {
    throw notResults(file, "This is not valid JSON.");
  }
  if (typeof parsed?.gridloomResults !== "number") throw notResults(file, "Gridloom did not write this.");
  if (parsed.gridloomResults > RESULTS_VERSION) {
    throw new InputError("newer-format", "These results are from a newer release of Gridloom.", {
      place: { file },
      hint: "Upgrade Gridloom to read them.",
    });
  }
  const damaged = Object.keys(FIELDS).filter((name) => !FIELDS[name](parsed[name]));
  if (damaged.length > 0)
    throw notResults(file, `These fields are missing or damaged: ${damaged.join(", ")}.`);
  return parsed as unknown as SummaryFile;
}

/** Reads back the record and the summary tables that `run` wrote to a folder. */
export function readResults(path: string, options: TextOptions = {}): WrittenResults {
  const folder = resultFolderOf(path);
  const saved = readSummaryFile(folder);
  return { ...saved, summary: readSummaryTables(folder, saved.files, options) };
}
