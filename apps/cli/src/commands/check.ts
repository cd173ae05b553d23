import type { Command } from "commander";
import { setOption, withTextOptions } from "../options";
import type { Perform } from "../outcome";
import { definitionsOption } from "../psr-options";

export function addCheckCommand(program: Command, perform: Perform): void {
  const command = program
    .command("check")
    .description("list all faults of any supported input, without solving")
    .argument("<input>", "a model, database, SQL schema, Graf file or JSON study")
    .option("--scenario <name>", "check only this scenario")
    .addOption(setOption())
    .addOption(definitionsOption())
    .option("--corrected", "check a model as `run --corrected` reads it")
    .option("--strict", "also hold a schema or database to the optional conventions");
  withTextOptions(command).action((input, options) =>
    perform(async () => (await import("../actions/check")).checkAction(input, options)),
  );
}
