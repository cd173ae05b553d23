import { execFile, execFileSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { smallDatabase } from "../../../packages/flextool-db/test/small-system";
import { root } from "../src/workspace";

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), "gridloom-packaging-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Offers better-sqlite3's installer the workspace's binary, in the form in which it downloads one. */
function offerSqliteBinary() {
  const require = createRequire(import.meta.url);
  const { version } = require("better-sqlite3/package.json");
  const folder = dirname(require.resolve("better-sqlite3/package.json"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  // GNU tar takes a Windows drive letter in the archive's path for a host.
  execFileSync("tar", ["-czf", name, "-C", folder, "build/Release/better_sqlite3.node"], { cwd: scratch });
  return { npm_config_better_sqlite3_local_prebuilds: scratch };
}

/** What the commands that started the tests have set, and would lead back into the checkout. */
const OF_THE_CHECKOUT = /^(NODE_PATH|INIT_CWD|npm_(?!config_).*|npm_config_(user_agent|.*prefix))$/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name))),
  ...offerSqliteBinary(),
};

const npmScript = process.env.PATH.split(delimiter)
  .flatMap((folder) => [join(folder, "node_modules", "npm", "bin", "npm-cli.js"), join(folder, "npm")])
  .filter(existsSync)
  .map((path) => realpathSync(path))
  .find((path) => path.endsWith("npm-cli.js"));

export async function execute(program, words, cwd) {
  // Windows starts a .cmd file only through a shell.
  const shell = program.endsWith(".cmd");
  const { stdout } = await promisify(execFile)(shell ? `"${program}"` : program, words, { cwd, env, shell });
  return stdout;
}

export function npmInstall(project, words) {
  const quiet = ["--prefer-offline", "--no-audit", "--no-fund"];
  return execute(process.execPath, [npmScript, "install", ...quiet, ...words], project);
}

/** A folder outside the checkout with nothing installed, and three inputs: island/, town.sqlite and town.yaml. */
export function emptyProject(name) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  cpSync(join(root, "examples", "island"), join(project, "island"), { recursive: true });
  copyFileSync(join(root, "examples", "minimal.yaml"), join(project, "town.yaml"));
  copyFileSync(smallDatabase(), join(project, "town.sqlite"));
  return project;
}
