import type { Options } from "tsup";
import { thirdPartyNotices } from "../../tooling/presets/notices";

/**
 * The command is one bundle of all the packages, split where they are imported on demand: a few large
 * files load several times faster than many small ones. Only HiGHS and SQLite stay outside it.
 */
export default {
  // The other two are started as files beside the first.
  entry: {
    gridloom: "src/gridloom.ts",
    "command-thread": "src/command-thread.ts",
    "batch-worker": "../../packages/runner/src/batch/worker.ts",
  },
  format: "esm",
  target: "node20",
  splitting: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [thirdPartyNotices],
  banner: {
    // Bundled CommonJS libraries call `require` for Node's own modules.
    js: 'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);',
  },
} satisfies Options;
