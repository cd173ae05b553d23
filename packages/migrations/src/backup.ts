import { chmodSync, existsSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { OutputFile } from "@gridloom/tabular/files";
import { type DatabaseSource, fileOf, readVersion, withConnection } from "./connect";

export interface BackupOptions {
  /** Where to write it. The default is a dated file in `_backups`, beside the database. */
  readonly to?: string;
  /** Replace a file that is at `to`. */
  readonly force?: boolean;
}

/** The name that PSR's tools give a backup, in local time, with a number added if it is taken. */
function datedPath(file: string | undefined, version: number): string {
  if (file === undefined)
    throw new InputError("no-backup-path", "A database in memory needs a path for its backup.");
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  const stem = join(
    dirname(file),
    "_backups",
    `_backup_version_${version}_${local.replace("T", "_T_").replace(/[-:]/g, "_")}`,
  );
  for (let copy = 1; ; copy++) {
    const path = `${stem}${copy === 1 ? "" : `_${copy}`}${extname(file)}`;
    if (!existsSync(path)) return path;
  }
}

/** Copies a database as it was at one moment, whatever other connections are doing, and gives the copy's path. */
export function backupDatabase(database: DatabaseSource, { to, force }: BackupOptions = {}): string {
  return withConnection(database, { readOnly: true }, (connection) => {
    const file = fileOf(connection);
    const output = new OutputFile(to ?? datedPath(file, readVersion(connection)), { force });
    try {
      // A private database must have a private backup.
      if (file !== undefined) chmodSync(output.temporaryPath, statSync(file).mode | 0o600);
      connection.prepare("VACUUM INTO ?").run(output.temporaryPath);
      output.commit();
      return output.path;
    } finally {
      output.close();
    }
  });
}
