// Builds the command without compiling SQLite: whoever installs the bundle installs SQLite beside it.
import { FOR_COMMAND, install, pnpm, step } from "./workspace.js";

install(...FOR_COMMAND, "--ignore-scripts", "--prod=false");
step("Bundle the report's page", () => pnpm("--filter=@gridloom/report", "run", "generate"));
step("Bundle the packages", () => pnpm("--filter=@gridloom/cli", "run", "build"));
