import { buildAll, install, node, step } from "./workspace.js";

install();
buildAll();
step("Pack", () => node(["--import", "tsx", "tooling/packaging/src/write-tarballs.ts"]));
