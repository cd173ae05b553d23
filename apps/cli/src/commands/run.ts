import type { Command } from "commander";
import { resultFormatOption, setOption, withSolveOptions, withTextOptions } from "../options";
import type { Perform } from "../outcome";

const EXAMPLES = `
Examples:
  gridloom run examples/island --out results
  gridloom run flextool.sqlite --scenario coal_chp --json
  gridloom run my-study --build-only --write-model model.mps`;

export function addRunCommand(program: Command, perform: Perform): void {
  const command = program
    .command("run")
    .description("solve a model and show its optimum")
    .argument("<input>", "a Tulipa folder, FlexTool database or workbook, YAML model or study")
    .option("--scenario <name>", "the scenario to solve, if the input has several")
    .addOption(setOption())
    .option("--out <dir>", "write the result tables, summary.json and report.html here")
    .addOption(resultFormatOption())
    .option("--save", "add the run and its results to the input, which must be a study")
    .option("--build-only", "read and build the problem, but do not solve it")
    .option("--write-model <file>", "write the problem as .mps or .lp")
    .option("--force", "overwrite files that are not an earlier run's results");
  withTextOptions(withSolveOptions(command))
    .addHelpText("after", EXAMPLES)
    .action((input, options) =>
      perform(async (context) => {
        // HiGHS takes longer to load than all the rest, so its thread goes first.
        if (!options.buildOnly && (options.solver ?? "highs") === "highs") await import("../start-solver");
        return (await import("../actions/run")).runAction(input, options, context);
      }),
    );
}
