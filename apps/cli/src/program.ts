import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBatchCommand } from "./commands/batch";
import { addCheckCommand } from "./commands/check";
import { addCompareCommand } from "./commands/compare";
import { addConvertCommand } from "./commands/convert";
import { addDbCommand } from "./commands/db";
import { addInfoCommand } from "./commands/info";
import { addInitCommand } from "./commands/init";
import { addMigrateCommand } from "./commands/migrate";
import { addReportCommand } from "./commands/report";
import { addRunCommand } from "./commands/run";
import type { Perform } from "./outcome";
import type { Terminal } from "./output/terminal";

/** In the order that `--help` lists them. */
const COMMANDS: readonly ((program: Command, perform: Perform) => void)[] = [
  addInitCommand,
  addRunCommand,
  addBatchCommand,
  addReportCommand,
  addCompareCommand,
  addCheckCommand,
  addInfoCommand,
  addConvertCommand,
  addDbCommand,
  addMigrateCommand,
];

export function createProgram(terminal: Terminal, perform: Perform): Command {
  const program = new Command("gridloom")
    .description("Store, exchange and solve energy-system studies. Inputs are recognised by their content.")
    .version(manifest.version)
    .option("--json", "print one JSON object on standard output, on failure too")
    .option("--verbose", "show the solver's log, and where a failure arose")
    .addHelpText("after", "\nExit codes: 0 done, 1 no solution, 2 bad input or usage, 3 anything else.")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err, outputError: () => {} })
    .exitOverride();
  for (const add of COMMANDS) add(program, perform);
  return program;
}
