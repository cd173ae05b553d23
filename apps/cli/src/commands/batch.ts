import { type Command, InvalidArgumentError, Option } from "commander";
import {
  collect,
  parseCount,
  parseSetValue,
  resultFormatOption,
  setOption,
  splitAssignment,
  withSolveOptions,
  withTextOptions,
} from "../options";
import type { Perform } from "../outcome";

const EXAMPLES = `
Examples:
  gridloom batch flextool.sqlite --out all
  gridloom batch model.yaml --out sweep --sweep unit.coal.existing=400,500,600 --sweep commodity.coal.price=20,30
  gridloom batch flextool.sqlite --out all --executor slurm --time 2:00:00 --memory 4G --no-wait
  gridloom batch flextool.sqlite --out all --collect`;

function collectSweep(text: string, earlier: object = {}): object {
  const [path, list] = splitAssignment(text);
  const values = list.split(",").map((value) => value.trim());
  if (values.includes("")) throw new InvalidArgumentError("Expected PATH=A,B,C.");
  if (Object.hasOwn(earlier, path)) throw new InvalidArgumentError("This path is swept twice.");
  return { ...earlier, [path]: values.map(parseSetValue) };
}

export function addBatchCommand(program: Command, perform: Perform): void {
  const command = program
    .command("batch")
    .description("run many scenarios and sweeps, locally or on Slurm")
    .argument("<input>", "any input that `run` takes")
    .requiredOption("--out <dir>", "gets a folder for each run, summary.csv and compare.html")
    .option("--scenario <name>", "a scenario to run, instead of all; repeatable", collect)
    .addOption(setOption())
    .option(
      "--sweep <path=a,b,c>",
      "values to try for a path of --set; several sweeps are crossed",
      collectSweep,
    )
    .addOption(resultFormatOption())
    .option("--jobs <n>", "the most runs at a time (default: one a core; on Slurm, no limit)", parseCount)
    .addOption(
      new Option("--executor <name>", "where the runs go (default: local)").choices(["local", "slurm"]),
    )
    .option("--collect", "start nothing, and gather what has finished")
    .option("--force", "overwrite files that are not an earlier batch's")
    .optionsGroup("With --executor slurm:")
    .option("--partition <name>", "the partition")
    .option("--time <limit>", "the time for each run, such as 2:00:00")
    .option("--memory <size>", "the memory for each run, such as 4G")
    .option(
      "--sbatch <argument>",
      "a further argument for sbatch, as in --sbatch=--account=energy; repeatable",
      collect,
    )
    .option("--no-wait", "return once the runs are submitted");
  withTextOptions(withSolveOptions(command))
    .addHelpText("after", EXAMPLES)
    .action((input, options) =>
      perform(async (context) => (await import("../actions/batch")).batchAction(input, options, context)),
    );
}
