import { createRequire } from "node:module";
import type Driver from "better-sqlite3";

const load = createRequire(import.meta.url);

/**
 * Version 13 needs Node-API 10, which Node 20 lacks. Version 12 aborts in garbage collection if it
 * was compiled for Node 24.19 or later. So 13 is an optional dependency, used wherever it can be.
 */
function driverPath(): string {
  if (Number(process.versions.napi) < 10) return "better-sqlite3";
  try {
    return load.resolve("better-sqlite3-13");
  } catch {
    return "better-sqlite3";
  }
}

export const Sqlite: typeof Driver = load(driverPath());
