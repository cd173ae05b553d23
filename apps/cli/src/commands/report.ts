import { type Command, Option } from "commander";
import { collect, withTextOptions } from "../options";
import type { Perform } from "../outcome";

const EXAMPLES = `
Examples:
  gridloom report results --title "Island 2030"
  gridloom report gerter.hdr --total stage --agent Gas --agent Coal`;

export function addReportCommand(program: Command, perform: Perform): void {
  const command = program
    .command("report")
    .description("draw saved results or a Graf file as one HTML page")
    .argument("<input>", "a folder from run --out, or a Graf file")
    .option(
      "--out <file>",
      "the page to write; by default report.html in the folder, or beside the Graf file",
    )
    .option("--title <text>", "the page's heading")
    .option("--force", "overwrite a file that is not an earlier page")
    .optionsGroup("For a Graf file:")
    .option("--agent <name>", "draw only this agent; repeatable", collect)
    .addOption(new Option("--total <by>", "add up the blocks").choices(["stage", "year"]));
  withTextOptions(command)
    .addHelpText("after", EXAMPLES)
    .action((input, options) =>
      perform(async () => (await import("../actions/report")).reportAction(input, options)),
    );
}
