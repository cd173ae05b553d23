import type { Command } from "commander";
import { withTextOptions } from "../options";
import type { Perform } from "../outcome";
import { withPsrOptions } from "../psr-options";

export function addConvertCommand(program: Command, perform: Perform): void {
  const command = program
    .command("convert")
    .description("write an input in another format")
    .argument("<from>", "any supported input")
    .argument("<to>", "the file or folder to write; its extension names the format, and - prints a table")
    .option("--format <name>", "the target's format, where its extension does not say")
    .option("--corrected", "carry over the right form of the source tool's faults, not its optimum")
    .option(
      "--scenario <name>",
      "to .yaml or .sqlite: write only this scenario, with its alternatives merged",
    )
    .option("--force", "overwrite the target");
  withTextOptions(withPsrOptions(command)).action((from, to, options) =>
    perform(async (context) =>
      (await import("../actions/convert")).convertAction(from, to, options, context),
    ),
  );
}
