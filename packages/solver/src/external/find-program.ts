import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The full path of a program given by a path or by its name on PATH, or null. */
export function findProgram(name: string): string | null {
  const folders = basename(name) === name ? (process.env.PATH ?? "").split(delimiter).filter(Boolean) : ["."];
  const endings = process.platform === "win32" ? [".exe", ".com", ""] : [""];
  return (
    folders.flatMap((folder) => endings.map((ending) => resolve(folder, name + ending))).find(isProgram) ??
    null
  );
}
