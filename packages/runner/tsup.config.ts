import { library } from "../../tooling/presets/tsup";

export default library([], { "batch-worker": "src/batch/worker.ts" });
