import { buildAll, install, node, step } from "./workspace.js";

install();
buildAll();
step("Measure", () => node(["--import", "tsx", "tooling/benchmarks/src/main.ts", ...process.argv.slice(2)]));
