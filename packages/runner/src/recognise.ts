import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { fileError } from "@gridloom/tabular/files";

export type FormatName =
  | "tulipa"
  | "flextool-database"
  | "flextool-workbook"
  | "yaml-model"
  | "study"
  | "convention-database"
  | "sql-schema"
  | "graf"
  | "open-study"
  | "results";

const HEAD_BYTES = 1 << 16;

/** SQLite's `application_id`, at byte 68, of a Gridloom study. */
const STUDY_ID = "GrLm";

function readHead(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function recogniseFolder(path: string): FormatName | null {
  const names = readdirSync(path).map((name) => name.toLowerCase());
  if (names.includes("psrclasses.json")) return "open-study";
  if (
    names.some((name) => /^(assets[-_]data|asset|flows[-_]data|flow|rep[-_]periods[-_]\w+)\.csv$/.test(name))
  )
    return "tulipa";
  if (names.includes("summary.json")) return "results";
  // Tulipa's reader says best what such a folder lacks.
  return names.some((name) => /^(graph[-_])?(asset|flow|profile).*\.csv$/.test(name)) ? "tulipa" : null;
}

async function recogniseDatabase(path: string, head: Buffer): Promise<FormatName> {
  if (head.toString("latin1", 68, 72) === STUDY_ID) return "study";
  // A writer that was killed leaves a journal, and nothing can be read until `connect` has played it back.
  if (existsSync(`${path}-journal`))
    (await import("@gridloom/migrations")).connect(path, { readOnly: true }).close();
  const { isSpineDatabase } = await import("@gridloom/flextool-db");
  return (await isSpineDatabase(path)) ? "flextool-database" : "convention-database";
}

/** The marks of each format are ASCII, so dropping zero bytes and byte-order marks decodes enough. */
function recogniseText(head: Buffer): FormatName | null {
  const text = head
    .toString("latin1")
    .replaceAll("\0", "")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "");
  if (/^\s*\{/.test(text)) return /"PSR\w+"\s*:/.test(text) ? "open-study" : "yaml-model";
  if (/^[\s"]{0,9}(Varies per (block|sequence)|# of agents)/im.test(text)) return "graf";
  if (/(^|;)[ \t]{0,99}(CREATE\s+(TABLE|VIEW)|PRAGMA\s)/im.test(text)) return "sql-schema";
  return /^[a-z_]+:(\s|$)/m.test(text) ? "yaml-model" : null;
}

/**
 * A Fortran record that holds the version: its length (0 from some writers), the number, its length.
 * A `.dat` file has the size of its header in place of the first length.
 */
function isGrafHeader(head: Buffer): boolean {
  if (head.length < 12) return false;
  const [version, after] = [4, 8].map((offset) => head.readInt32LE(offset));
  return (after === 4 || after === 0) && version >= 1 && version <= 9;
}

/** For a file too damaged to tell, or a Graf body, which is bare numbers. Its reader then names the fault. */
function recogniseName(path: string): FormatName | null {
  if (/\.(hdr|bin|dat)$/i.test(path)) return "graf";
  if (/\.ya?ml$/i.test(path)) return "yaml-model";
  if (/\.sql$/i.test(path)) return "sql-schema";
  if (/\.xls[xm]?$/i.test(path)) return "flextool-workbook";
  return /\.json$/i.test(path) ? "open-study" : null;
}

async function recogniseFile(path: string): Promise<FormatName | null> {
  const head = readHead(path);
  if (head.toString("latin1", 0, 16) === "SQLite format 3\0") return recogniseDatabase(path, head);
  if (head.toString("latin1", 0, 4) === "PK\x03\x04") return "flextool-workbook";
  if (isGrafHeader(head) || /\.bin$/i.test(path)) return "graf";
  return recogniseText(head) ?? recogniseName(path);
}

const KNOWN_INPUTS =
  "It reads Tulipa folders, FlexTool databases and workbooks, YAML models, SQLite databases and schemas, Graf files and psrclasses.json.";

/** Names the input that was probably meant: the folder of a table, or the model in a folder. */
function hintFor(path: string): string {
  const stats = statSync(path);
  if (stats.isDirectory()) {
    const names = readdirSync(path);
    const model = names.sort().find((name) => /\.(ya?ml|sqlite|xls[xm])$/i.test(name));
    if (model) return `Name a file in this folder, such as ${join(path, model)}.`;
    return names.length === 0 ? "The folder is empty." : KNOWN_INPUTS;
  }
  if (stats.isFile() && stats.size === 0) return "The file is empty.";
  const isTable = /\.csv$/i.test(path) && recogniseFolder(dirname(path)) === "tulipa";
  return isTable ? `For a Tulipa study, name its folder: ${dirname(path)}` : KNOWN_INPUTS;
}

async function recogniseAny(path: string): Promise<FormatName | null> {
  const stats = statSync(path);
  if (stats.isDirectory()) return recogniseFolder(path);
  return stats.isFile() ? recogniseFile(path) : null;
}

/** Tells what a file or folder is, by its content. */
export async function recognise(path: string): Promise<FormatName> {
  try {
    const found = await recogniseAny(path);
    if (found) return found;
    throw new InputError("unknown-input", "This is not an input that Gridloom knows.", {
      place: { file: path },
      hint: hintFor(path),
    });
  } catch (error) {
    throw fileError(error, path, "read");
  }
}
