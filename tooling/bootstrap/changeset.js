import { buildAll, install, node, pnpm, step } from "./workspace.js";

const words = process.argv.slice(2);

/** @param {string} script */
const packaging = (script) => node(["--import", "tsx", `tooling/packaging/src/${script}.ts`]);

install();
if (words[0] === "publish") buildAll();
if (words[0] === "version") step("Add a changeset for the command", () => packaging("add-command-changeset"));
step(["changeset", ...words].join(" "), () => pnpm("exec", "changeset", ...words));
if (words[0] === "version") {
  step("Give the root package the command's version", () => packaging("copy-command-version"));
  step("Format the manifests", () => pnpm("exec", "biome", "format", "--write"));
}
