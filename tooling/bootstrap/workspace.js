// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const tools = join(root, ".tools");
const pnpmFolder = join(tools, "node_modules", "pnpm");

// turbo looks for pnpm on PATH.
process.env.PATH = [join(tools, "node_modules", ".bin"), process.env.PATH].join(delimiter);
process.env.TURBO_TELEMETRY_DISABLED = "1";
process.env.TURBO_NO_UPDATE_NOTIFIER = "1";

/**
 * @param {string} path
 * @returns {Record<string, unknown>}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/**
 * Runs a script with this Node and no shell, and returns its exit code.
 * @param {readonly string[]} scriptAndArguments
 * @returns {number}
 */
export function node(scriptAndArguments) {
  return spawnSync(process.execPath, scriptAndArguments, { cwd: root, stdio: "inherit" }).status ?? 1;
}

/**
 * @param {...string} pnpmArguments
 * @returns {number}
 */
export function pnpm(...pnpmArguments) {
  return node([join(pnpmFolder, "bin", "pnpm.cjs"), ...pnpmArguments]);
}

/**
 * Announces a step, and ends the process if it fails.
 * @param {string} title
 * @param {() => number} work
 */
export function step(title, work) {
  console.log(`\n> ${title}`);
  const exitCode = work();
  if (exitCode === 0) return;
  console.error(`\nFailed: ${title}`);
  process.exit(exitCode);
}

/** Puts the pinned pnpm in `.tools/`, so that nothing is installed globally. */
function installPnpm() {
  const wanted = String(readJson(join(root, "package.json")).packageManager);
  const manifest = join(pnpmFolder, "package.json");
  if (existsSync(manifest) && `pnpm@${readJson(manifest).version}` === wanted) return;
  const npm = process.env.npm_execpath;
  if (!npm?.endsWith("npm-cli.js")) {
    console.error("Start this through npm, as in `npm start` or `npm test`.");
    process.exit(2);
  }
  mkdirSync(tools, { recursive: true });
  writeFileSync(join(tools, "package.json"), "{}\n");
  const quiet = ["--no-audit", "--no-fund", "--no-package-lock", "--loglevel=error"];
  step(`Install ${wanted}`, () =>
    node([npm, "install", "--prefix", tools, "--global=false", ...quiet, wanted]),
  );
}

/** Leaves out what only the website and the checks need. */
export const FOR_COMMAND = ["--filter=gridloom", "--filter=@gridloom/cli..."];

/** @param {...string} options More options of `pnpm install`. */
export function install(...options) {
  installPnpm();
  step("Install dependencies (compiling SQLite can take two minutes the first time)", () =>
    pnpm("install", "--frozen-lockfile", "--config.confirmModulesPurge=false", ...options),
  );
}

/** @param {...string} options More options of `turbo run`. */
function build(...options) {
  step("Build", () =>
    pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only", "--concurrency=100%", ...options),
  );
}

/** Every package as ESM and CommonJS with types, and the command. */
export function buildAll() {
  build();
}

/** The command is bundled from the packages' source, so it needs none of them built. */
export function buildCommand() {
  build("--filter=@gridloom/cli");
}
