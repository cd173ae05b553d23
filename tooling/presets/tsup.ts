import type { Options } from "tsup";

/** ESM and CommonJS with types. Each subpath `x` is the entry point `src/x/index.ts`. */
export function library(subpaths: readonly string[] = []): Options {
  return {
    entry: {
      index: "src/index.ts",
      ...Object.fromEntries(subpaths.map((subpath) => [subpath, `src/${subpath}/index.ts`])),
    },
    format: ["esm", "cjs"],
    target: "node20",
    dts: true,
    clean: true,
    shims: true,
    removeNodeProtocol: false,
  };
}
