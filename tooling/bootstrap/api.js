import { install, node, step } from "./workspace.js";

install();
step("Write tooling/packaging/api", () =>
  node(["--import", "tsx", "tooling/packaging/src/write-api-reports.ts"]),
);
