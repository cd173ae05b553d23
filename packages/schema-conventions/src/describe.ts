import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import { readCatalogue } from "./catalogue";
import { Findings, type Locate } from "./rules/findings";
import { interpret } from "./rules/interpret";
import type { Schema } from "./schema";
import { locateInScript } from "./script/locate";
import { readScript, type SchemaScript } from "./script/read-script";
import { runScript } from "./script/run-script";
import { Sqlite } from "./sqlite-driver";

/** A script, or an open better-sqlite3 connection. */
export type SchemaSource = SchemaScript | Database;

export interface SchemaOptions {
  /** Also refuse the forms that work here but not in PSRDatabaseSQLite. */
  readonly strict?: boolean;
}

/** Faults that a failed statement may cause in other places. */
const FOLLOWS_FROM_SQL = ["missing-configuration", "unknown-relation-target", "group-without-collection"];

function describeTables(
  connection: Database,
  locate: Locate,
  { strict = false }: SchemaOptions,
  ofScript: readonly Diagnostic[] = [],
): Schema {
  const findings = new Findings(locate, strict);
  const catalogue = readCatalogue(connection, locate().file);
  const collections = interpret(catalogue, findings);
  const found = findings.list.toArray();
  if (ofScript.some(({ severity }) => severity === "error")) {
    throw new InputError([...ofScript, ...found.filter(({ code }) => !FOLLOWS_FROM_SQL.includes(code))]);
  }
  findings.list.throwIfErrors();
  return { version: catalogue.version, collections, diagnostics: [...ofScript, ...found] };
}

/**
 * Describes the collections of a script or a database. Throws one `InputError` with every broken rule.
 *
 * @example
 * const schema = describeSchema({ file: "schema.sql" });
 * console.log(schema.collections.map(({ name }) => name));
 */
export function describeSchema(source: SchemaSource, options: SchemaOptions = {}): Schema {
  if ("prepare" in source) {
    const file = source.memory ? undefined : source.name;
    return describeTables(source, (table, column) => ({ file, table, column }), options);
  }
  const script = readScript(source);
  const scratch = new Sqlite(":memory:");
  try {
    return describeTables(scratch, locateInScript(script), options, runScript(scratch, script, false));
  } finally {
    scratch.close();
  }
}

/** Every error and warning of a script or a database. The list is empty if all is well. */
export function checkSchema(source: SchemaSource, options: SchemaOptions = {}): readonly Diagnostic[] {
  try {
    return describeSchema(source, options).diagnostics;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}

/**
 * Runs a script on an empty database, rows included, and describes the result. A version left at 0
 * becomes 1. After a failure the database holds part of the script, and should be thrown away.
 */
export function applySchema(connection: Database, source: SchemaScript, options: SchemaOptions = {}): Schema {
  const script = readScript(source);
  const faults = runScript(connection, script, true);
  if (Number(connection.pragma("user_version", { simple: true })) === 0)
    connection.pragma("user_version = 1");
  return describeTables(connection, locateInScript(script), options, faults);
}
