import { type Command, InvalidArgumentError, Option } from "commander";
import { collect } from "./options";

const MOST_NUMBERS = 1_000_000;

/** `1-12,24`, or with `..` for a range that starts below 1: `-5..0`. */
function collectNumbers(text: string, earlier: readonly number[] = []): number[] {
  let numbers = [...earlier];
  for (const part of text.split(",")) {
    const [, from, to = from] = /^\s*(-?\d+)\s*(?:(?:-|\.\.|:)\s*(-?\d+)\s*)?$/.exec(part) ?? [];
    const length = Number(to) - Number(from) + 1;
    if (!(length >= 1 && numbers.length + length <= MOST_NUMBERS))
      throw new InvalidArgumentError("Expected numbers and ranges, such as 1-12,24.");
    numbers = numbers.concat(Array.from({ length }, (_, step) => Number(from) + step));
  }
  return numbers;
}

/** `North,South`; a name that has a comma goes in double quotes. */
function collectNames(text: string, earlier: readonly string[] = []): string[] {
  const names = [...text.matchAll(/\s*"([^"]*)"\s*(?=,|$)|[^,]+/g)].map(
    ([plain, quoted]) => quoted ?? plain.trim(),
  );
  return [...earlier, ...names];
}

export function definitionsOption(): Option {
  return new Option(
    "--definitions <path>",
    "a JSON study's PMD file or folder, or its model template (.json); repeatable",
  ).argParser(collect);
}

/** The options for converting a Graf file or a JSON study's series. */
export function withPsrOptions(command: Command): Command {
  return command
    .optionsGroup("From a Graf file, to .hdr, .dat, .csv (Graf's), .parquet or --format table (plain CSV):")
    .option("--agents <names>", "only these agents, in this order: North,South", collectNames)
    .option("--stages <numbers>", "only these stages: 1-12,24 or -5..0", collectNumbers)
    .option("--scenarios <numbers>", "only these scenarios", collectNumbers)
    .option("--blocks <numbers>", "only these blocks", collectNumbers)
    .addOption(
      new Option("--total <period>", "add up the blocks of each stage or year").choices(["stage", "year"]),
    )
    .option("--statistics <names>", "summarise the scenarios: mean,min,max,median,p10,p90", collectNames)
    .option("--dates", "add each row's date to a table")
    .option("--hourly", "the blocks of a Graf CSV file are time steps")
    .option("--no-hourly", "they are not, though their counts fit the calendar")
    .optionsGroup("From a JSON study, to .csv or .parquet:")
    .option("--series <collection.attribute>", "the series to write, such as PSRThermalPlant.Data")
    .option("--element <name>", "only this element, by name or position")
    .addOption(definitionsOption());
}
