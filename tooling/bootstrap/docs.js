import { install, pnpm, step } from "./workspace.js";

install();
step("Write docs/reference", () => pnpm("--filter", "@gridloom/docs", "run", "references"));
step("Build the site", () => pnpm("--filter", "@gridloom/docs", "run", "site", ...process.argv.slice(2)));
