import type { Command } from "commander";
import { withTextOptions } from "../options";
import type { Perform } from "../outcome";
import { definitionsOption } from "../psr-options";

export function addInfoCommand(program: Command, perform: Perform): void {
  const command = program
    .command("info")
    .description("show what an input holds")
    .argument("<input>", "a model, database, SQL schema, Graf file, JSON study or result folder")
    .option("--scenario <name>", "show this scenario, with its plan of windows")
    .addOption(definitionsOption())
    .option("--corrected", "show a model as `run --corrected` reads it");
  withTextOptions(command).action((input, options) =>
    perform(async () => (await import("../actions/info")).infoAction(input, options)),
  );
}
