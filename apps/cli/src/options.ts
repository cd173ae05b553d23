import { type Command, InvalidArgumentError, Option } from "commander";

function numberParser(expected: string, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !holds(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

export const parseCount = numberParser(
  "a whole number above 0",
  (value) => Number.isInteger(value) && value > 0,
);
const parseGap = numberParser("a share such as 0.01, or 0", (value) => value >= 0);
const parseSeconds = numberParser("a number of seconds above 0", (value) => value > 0);

/** For an option that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function collectSolverOption(text: string, earlier: object = {}): object {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Expected NAME=VALUE.");
  const typed =
    value === "true" || value === "false"
      ? value === "true"
      : Number.isFinite(Number(value))
        ? Number(value)
        : value;
  return { ...earlier, [name]: typed };
}

/** Cuts `unit.coal.existing=600` at the first `=` that follows a parameter, as a name may hold one too. */
export function splitAssignment(text: string): [path: string, value: string] {
  const [, path, value] = /^(.*?\.\w+) *=(.+)$/s.exec(text) ?? [];
  if (path === undefined)
    throw new InvalidArgumentError("Expected PATH=VALUE, such as unit.coal.existing=600.");
  return [path, value.trim()];
}

/** A number, `true`, `false` or `null` where the text is just that. The model reads the rest by its types. */
export function parseSetValue(text: string): string | number | boolean | null {
  if (text === "null") return null;
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

export function setOption(): Option {
  return new Option(
    "--set <path=value>",
    "replace a value, as in unit.coal.existing=600 or asset.gas.capacity=600; repeatable",
  ).argParser((text, earlier: object | undefined) => {
    const [path, value] = splitAssignment(text);
    return { ...earlier, [path]: parseSetValue(value) };
  });
}

const RESULT_FORMATS = ["csv", "xlsx", "parquet", "graf"];

export function resultFormatOption(): Option {
  return new Option("--result-format <name>", "also write the results in this format; repeatable")
    .choices(RESULT_FORMATS)
    .argParser((name, earlier: string[] | undefined) => {
      if (!RESULT_FORMATS.includes(name))
        throw new InvalidArgumentError(`Expected one of ${RESULT_FORMATS.join(", ")}.`);
      return collect(name, earlier);
    });
}

/** The options that settle what a text file leaves open. */
export function withTextOptions(command: Command): Command {
  return command
    .optionsGroup("When a text file is ambiguous:")
    .option("--encoding <name>", "its encoding, such as windows-1250")
    .addOption(new Option("--decimal <mark>", "its decimal mark").choices([".", ","]))
    .addOption(new Option("--date-order <order>", "how to read 03/04/2030").choices(["dmy", "mdy"]));
}

/** The options of every command that solves. */
export function withSolveOptions(command: Command): Command {
  return command
    .optionsGroup("Solving:")
    .addOption(
      new Option("--solver <name>", "highs is built in; the others must be installed").choices([
        "highs",
        "highs-cli",
        "cbc",
        "glpk",
        "cplex",
        "gurobi",
      ]),
    )
    .option("--mip-gap <share>", "stop a mixed-integer solve at this relative gap", parseGap)
    .option("--time-limit <seconds>", "the limit for each solve", parseSeconds)
    .option(
      "--solver-option <name=value>",
      "an option in the solver's own words; repeatable",
      collectSolverOption,
    )
    .option("--allow-solver-commands", "let the input's solver_precommand and solver_arguments run")
    .option("--corrected", "use the right form where the source tool's has a fault")
    .option("--rolling-step <timesteps>", "solve a Tulipa model in windows this far apart", parseCount)
    .option("--rolling-window <timesteps>", "the length of each window", parseCount);
}
