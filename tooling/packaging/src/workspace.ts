import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

export interface Package {
  /** The name without its scope, which is also the folder's. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

function readPackage(parent: string, id: string): Package {
  const folder = join(root, parent, id);
  return { id, folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
}

export const libraries: readonly Package[] = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => readPackage("packages", entry.name));

export const command: Package = readPackage("apps", "cli");

export interface EntryPoint {
  /** What a user imports, such as `@gridloom/tabular/files`. */
  readonly specifier: string;
  readonly source: string;
}

export function entryPointsOf({ folder, manifest }: Package): EntryPoint[] {
  return Object.keys(manifest.exports ?? {})
    .filter((subpath) => !subpath.endsWith(".json"))
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      source: join(folder, "src", subpath, "index.ts"),
    }));
}
