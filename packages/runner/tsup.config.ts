import { library } from "../../tooling/presets/tsup";

export default {
  ...library(),
  entry: { index: "src/index.ts", "batch-worker": "src/batch/worker.ts" },
  dts: { entry: "src/index.ts" },
};
