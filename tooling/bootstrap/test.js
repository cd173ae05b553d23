import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildAll, install, pnpm, readJson, root, step } from "./workspace.js";

install();
step("Lint", () => pnpm("exec", "biome", "ci", "--error-on-warnings"));
buildAll();
step("Check types", () => pnpm("exec", "tsc", "-p", "."));
step("Check the types of the report's page", () => pnpm("exec", "tsc", "-p", "packages/report/browser"));
step("Check the types of the site", () => pnpm("exec", "tsc", "-p", "apps/docs"));

console.log("\n> Test");
const results = join(root, ".tools", "test-results.json");
rmSync(results, { force: true });
const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${results}`];
process.exitCode = pnpm("exec", "vitest", "run", ...reporters, ...process.argv.slice(2));

if (existsSync(results)) {
  const { numPassedTests, numFailedTests, numPendingTests } = readJson(results);
  // A file that cannot be loaded fails the run without failing any test.
  const failed = Math.max(Number(numFailedTests), process.exitCode === 0 ? 0 : 1);
  console.log(`${numPassedTests} passed, ${failed} failed, ${numPendingTests} skipped`);
}
