import { buildCommand, FOR_COMMAND, install, node, step } from "./workspace.js";

const EXAMPLE = ["run", "examples/island", "--out", "results/island"];

install(...FOR_COMMAND);
buildCommand();
step(`gridloom ${EXAMPLE.join(" ")}`, () => node(["apps/cli/dist/gridloom.js", ...EXAMPLE]));
