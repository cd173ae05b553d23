import { buildAll, install, node, step } from "./workspace.js";

const EXAMPLE = ["run", "examples/island", "--out", "results/island"];

install();
buildAll();
step(`gridloom ${EXAMPLE.join(" ")}`, () => node(["apps/cli/dist/gridloom.js", ...EXAMPLE]));
