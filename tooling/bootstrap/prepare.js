// npm runs this when it installs the command from Git. It builds the command's bundle and nothing else.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { node, root, step } from "./workspace.js";

const SOURCES = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "apps", "packages", "tooling"];
const BUNDLE = join("apps", "cli", "dist");

// A checkout that pnpm manages is built by `npm start` and `npm run setup`.
const isWorkspace =
  process.env.npm_config_user_agent?.startsWith("pnpm/") || existsSync(join(root, "node_modules", ".pnpm"));
// npm prepares a clone twice: while it installs the clone's dependencies, and again to pack it.
const isFirstOfTwo = process.env._PACOTE_NO_PREPARE_ !== undefined;

// The first time inherits --global, and would replace what is being installed with a link to the clone.
if (
  isFirstOfTwo &&
  process.env.npm_config_global === "true" &&
  process.env.npm_config_install_links !== "true"
) {
  console.error("npm installs a global package from Git only with --install-links. Add it and try again.");
  process.exit(1);
}

if (!isWorkspace && !isFirstOfTwo) {
  // Here node_modules is npm's, so pnpm gets a copy to work in.
  const copy = mkdtempSync(join(tmpdir(), "gridloom-"));
  process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
  /** @param {string} path */
  const filter = (path) => basename(path) !== "node_modules";
  for (const name of SOURCES) cpSync(join(root, name), join(copy, name), { recursive: true, filter });
  step("Bundle the command", () => node([join(copy, "tooling", "bootstrap", "bundle.js")]));
  cpSync(join(copy, BUNDLE), join(root, BUNDLE), { recursive: true });
}
