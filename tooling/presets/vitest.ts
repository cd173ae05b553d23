import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../../packages", import.meta.url)).replaceAll("\\", "/");

/** Tests import sibling packages from source, as `tsconfig.json` does, so they need no build. */
export const testPreset: ViteUserConfig = {
  resolve: {
    alias: [
      { find: /^@gridloom\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      { find: /^@gridloom\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      // Tests that open SQLite themselves get the version that the packages choose.
      ...(Number(process.versions.napi) >= 10
        ? [{ find: /^better-sqlite3$/, replacement: "better-sqlite3-13" }]
        : []),
    ],
  },
  oxc: { target: "node20" },
  test: {
    include: ["{packages,apps,tooling}/*/test/**/*.test.ts"],
    maxWorkers: "100%",
    // No test measures time; these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
};
