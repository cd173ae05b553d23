import { library } from "../../tooling/presets/tsup";

export default library(["files", "xlsx", "parquet"]);
