import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import { fileError, readTextFile, writeFolder } from "@gridloom/tabular/files";

/** The scripts between two versions. */
export interface Migration {
  /** The version that `up` leads to and `down` leaves. The first is 1. */
  readonly version: number;
  readonly up: string;
  /** Without it, the migration cannot be undone. */
  readonly down?: string;
}

/** A folder that holds `1/up.sql`, `1/down.sql`, `2/up.sql` and so on, or the scripts themselves. */
export type MigrationSource = string | readonly Migration[];

export type Direction = "up" | "down";

export interface ChainOptions {
  /** The encoding of script files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
}

export interface Script {
  readonly sql: string;
  /** Where it came from, for messages. */
  readonly file: string;
}

/** Migrations 1 to N, at the indexes 0 to N - 1. */
export interface Chain {
  readonly steps: readonly { readonly up: Script; readonly down: Script | null }[];
  readonly diagnostics: readonly Diagnostic[];
}

const MOST_SCRIPT_BYTES = 64 * 2 ** 20;

function checkNumbering(versions: readonly number[], file?: string): void {
  const at = versions.findIndex((version, index) => version !== index + 1);
  if (at < 0) return;
  const problem =
    versions[at] > at + 1
      ? `Migration ${at + 1} is missing.`
      : `There is a migration ${versions[at]} too many.`;
  throw new InputError("migration-numbering", problem, {
    place: { file },
    hint: "Number them 1, 2, 3… with no gaps or repeats.",
  });
}

/** The numbered entries of a folder, in order. Others, such as a README, are not migrations. */
function listFolder(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^\d+$/.test(name));
    names.sort((a, b) => Number(a) - Number(b));
    checkNumbering(names.map(Number), folder);
    return names;
  } catch (error) {
    throw fileError(error, folder, "read");
  }
}

function readFolder(folder: string, { encoding }: ChainOptions): Chain {
  const diagnostics = new DiagnosticList();
  const read = (file: string): Script => {
    const text = readTextFile(file, { encoding, diagnostics, maxBytes: MOST_SCRIPT_BYTES });
    // The same chain must give the same database whichever line ends it was saved with.
    return { file, sql: text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n") };
  };
  const steps = listFolder(folder).map((name) => {
    const down = join(folder, name, "down.sql");
    return { up: read(join(folder, name, "up.sql")), down: existsSync(down) ? read(down) : null };
  });
  return { steps, diagnostics: diagnostics.toArray() };
}

function fromScripts(migrations: readonly Migration[]): Chain {
  const sorted = migrations.toSorted((a, b) => a.version - b.version);
  checkNumbering(sorted.map(({ version }) => version));
  const steps = sorted.map(({ version, up, down }) => ({
    up: { sql: up, file: `${version}/up.sql` },
    down: down === undefined ? null : { sql: down, file: `${version}/down.sql` },
  }));
  return { steps, diagnostics: [] };
}

export function readChain(source: MigrationSource, options: ChainOptions): Chain {
  const chain = typeof source === "string" ? readFolder(source, options) : fromScripts(source);
  if (chain.steps.length > 0) return chain;
  throw new InputError("no-migrations", "There are no migrations.", {
    place: typeof source === "string" ? { file: source } : undefined,
    hint: "The first is 1/up.sql.",
  });
}

/** Adds the next numbered folder, with two scripts to fill in. If `version` is given, it must be the next. */
export function createMigration(
  folder: string,
  { version }: { readonly version?: number } = {},
): { version: number; folder: string } {
  const next = (existsSync(folder) ? listFolder(folder).length : 0) + 1;
  if (version !== undefined && version !== next) {
    const problem = version >= 1 && version < next ? "exists already" : "cannot be made yet";
    throw new InputError("migration-numbering", `Migration ${version} ${problem}.`, {
      place: { file: folder },
      hint: `The next is ${next}.`,
    });
  }
  const made = join(folder, String(next));
  writeFolder(made, [
    ["up.sql", `PRAGMA user_version = ${next};\n\n-- Change version ${next - 1} into version ${next}.\n`],
    ["down.sql", `PRAGMA user_version = ${next - 1};\n\n-- Undo up.sql.\n`],
  ]);
  return { version: next, folder: made };
}
