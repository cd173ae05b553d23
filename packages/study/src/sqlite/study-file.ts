import { closeSync, openSync, readSync, rmSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import { type ConventionDatabase, createDatabase, openDatabase } from "@gridloom/sqlite-db";
import { fileError, OutputFile, type WriteOptions } from "@gridloom/tabular/files";
import { STUDY_MIGRATIONS } from "./schema/migrations";

/** SQLite's `application_id`, which stands at byte 68. */
const APPLICATION_ID = "GrLm";

/** Long enough to queue behind several large saves, so that a finished solve is not lost. */
const BUSY_MILLISECONDS = 120_000;

export interface OpenStudyOptions {
  /** An older file then stays as it is, and a copy in memory is upgraded. */
  readonly readOnly?: boolean;
  /** How long to wait for another process, in milliseconds. The default is two minutes. */
  readonly busyTimeout?: number;
}

/** Whether a file is marked as a study, of any version. False if it cannot be read. */
export function isStudy(path: string): boolean {
  try {
    return hasMark(path);
  } catch {
    return false;
  }
}

function hasMark(path: string): boolean {
  const head = Buffer.alloc(72);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, head);
  } finally {
    closeSync(descriptor);
  }
  return (
    head.toString("latin1", 0, 16) === "SQLite format 3\0" && head.toString("latin1", 68) === APPLICATION_ID
  );
}

/** Opens and upgrades the file. Any other database is refused first, since migrating would write to it. */
export function openStudyFile(path: string, options: OpenStudyOptions): ConventionDatabase {
  const { readOnly, busyTimeout = BUSY_MILLISECONDS } = options;
  const place = { file: path };
  try {
    if (hasMark(path)) return openDatabase(path, { migrations: STUDY_MIGRATIONS, readOnly, busyTimeout });
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== "newer-database")
      throw fileError(error, path, "read");
    throw new InputError("newer-format", "This study is from a newer release of Gridloom.", {
      place,
      hint: "Upgrade Gridloom to open it.",
      cause: error,
    });
  }
  throw new InputError("not-a-study", "This is not a Gridloom study.", {
    place,
    hint: "`gridloom convert <input> study.sqlite` makes one.",
  });
}

/** Fills a new study in memory, so that the file appears whole or not at all. */
export function createStudyFile(
  path: string,
  { force }: WriteOptions,
  fill: (database: ConventionDatabase) => void,
): void {
  using output = new OutputFile(path, { force });
  using database = createDatabase(":memory:", { migrations: STUDY_MIGRATIONS, strict: true });
  database.connection.pragma(`application_id = ${Buffer.from(APPLICATION_ID).readInt32BE()}`);
  database.transaction(() => fill(database));
  output.write(database.connection.serialize());
  try {
    // SQLite would play an earlier file's journal back into the new one.
    for (const suffix of ["-journal", "-wal", "-shm"]) rmSync(path + suffix, { force: true });
  } catch (error) {
    throw fileError(error, path, "write");
  }
  output.commit();
}
