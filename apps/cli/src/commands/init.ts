import type { Command } from "commander";
import type { Perform } from "../outcome";

export function addInitCommand(program: Command, perform: Perform): void {
  program
    .command("init")
    .description("write a small YAML model to start from")
    .argument("[path]", "a file ending in .yaml, or a folder for model.yaml", ".")
    .option("--force", "overwrite the model")
    .action((path, options) =>
      perform(async () => (await import("../actions/init")).initAction(path, options)),
    );
}
