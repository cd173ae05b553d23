import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { libraries, type Package, root } from "./workspace";

const pnpm = join(root, ".tools", "node_modules", "pnpm", "bin", "pnpm.cjs");

export const tarballName = ({ id }: Package): string => `gridloom-${id}.tgz`;

/** Packs the built packages and the command into `folder`, as they would be published. */
export function packAll(folder: string): void {
  const which = ["--filter=./packages/*", "--filter=@gridloom/cli"];
  execFileSync(process.execPath, [pnpm, ...which, "pack", "--out", join(folder, "%s.tgz")], { cwd: root });
}

/** `wanted` and the Gridloom packages that it needs, all of which npm must be handed together. */
export function withDependencies(wanted: Package): Package[] {
  const direct = libraries.filter(({ manifest }) => wanted.manifest.dependencies?.[manifest.name]);
  return [...new Set([wanted, ...direct.flatMap(withDependencies)])];
}
