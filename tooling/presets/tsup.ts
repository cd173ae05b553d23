import type { Options } from "tsup";
import { thirdPartyNotices } from "./notices";

/**
 * ESM and CommonJS with types. Each subpath `x` is the entry point `src/x/index.ts`.
 * `programs` are files that the package starts as processes, by name; they get no types.
 */
export function library(subpaths: readonly string[] = [], programs: Record<string, string> = {}): Options {
  const entry = {
    index: "src/index.ts",
    ...Object.fromEntries(subpaths.map((subpath) => [subpath, `src/${subpath}/index.ts`])),
  };
  return {
    entry: { ...entry, ...programs },
    format: ["esm", "cjs"],
    target: "node20",
    // `npm test` checks the types of all the source at once.
    dts: { entry, compilerOptions: { noCheck: true } },
    clean: true,
    shims: true,
    removeNodeProtocol: false,
    esbuildPlugins: [thirdPartyNotices],
  };
}
