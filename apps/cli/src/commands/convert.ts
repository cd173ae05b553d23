import type { Command } from "commander";
import { withTextOptions } from "../options";
import type { Perform } from "../outcome";

export function addConvertCommand(program: Command, perform: Perform): void {
  const command = program
    .command("convert")
    .description("write an input in another format")
    .argument("<from>", "any supported input")
    .argument("<to>", "the file or folder to write; its extension names the format")
    .option("--format <name>", "the target's format, where its extension does not say")
    .option("--force", "overwrite the target");
  withTextOptions(command).action((from, to, options) =>
    perform(async (context) =>
      (await import("../actions/convert")).convertAction(from, to, options, context),
    ),
  );
}
