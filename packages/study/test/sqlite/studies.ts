import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { runGraph } from "@gridloom/model-core/graph";
import { runNetwork } from "@gridloom/model-core/network";
import { openDatabase } from "@gridloom/sqlite-db";
import { onTestFinished } from "vitest";
import { openStudy, writeStudy } from "../../src";
import { folderWith } from "../yaml/files";
import { graph, network } from "./models";

export const NETWORK = { formulation: "network", study: network };
export const GRAPH = { formulation: "graph", model: graph };

export async function written(content = NETWORK) {
  const path = join(folderWith(), "study.sqlite");
  await writeStudy(path, content);
  return path;
}

export function opened(path, options = {}) {
  const study = openStudy(path, options);
  onTestFinished(() => study.close());
  return study;
}

/** Runs SQL as the sqlite3 shell would: with foreign keys off. */
export function edit(path, sql) {
  using database = openDatabase(path);
  database.connection.exec(`PRAGMA foreign_keys = OFF; ${sql}`);
  return path;
}

export async function solved(path, scenario?) {
  const read = await opened(path, { readOnly: true }).readModel({ scenario });
  const result = await (read.formulation === "graph" ? runGraph(read.model) : runNetwork(read.model));
  return { ...result, said: read.diagnostics };
}

export async function errorsOf(path, scenario?) {
  try {
    using study = openStudy(path, { readOnly: true });
    await study.readModel({ scenario });
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error");
  }
}
