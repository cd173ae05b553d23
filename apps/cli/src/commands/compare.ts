import type { Command } from "commander";
import { withTextOptions } from "../options";
import type { Perform } from "../outcome";

export function addCompareCommand(program: Command, perform: Perform): void {
  const command = program
    .command("compare")
    .description("show what differs between runs in cost, capacity, generation and emissions")
    .argument("<results...>", "two or more folders from run --out; the first is the baseline")
    .option("--out <file>", "also write the comparison as an HTML page")
    .option("--title <text>", "the page's heading")
    .option("--force", "overwrite a file that is not an earlier page");
  withTextOptions(command)
    .addHelpText("after", "\nExample:\n  gridloom compare results/base results/dry --out compare.html")
    .action((paths, options) =>
      perform(async () => (await import("../actions/compare")).compareAction(paths, options)),
    );
}
