import { CommanderError } from "commander";
import { type Context, EXIT, type Outcome } from "./outcome";
import { failedOutcome, outcomeOfError, printOutcome } from "./output/print-outcome";
import { ProgressBar } from "./output/progress-bar";
import { printable, type Terminal } from "./output/terminal";
import { createProgram } from "./program";

function usageOutcome({ code, message }: CommanderError, command: string | undefined): Outcome {
  const text =
    code === "commander.help" ? "A command is needed." : message.replace(/^error: /, "").replace(/\n/g, " ");
  const hint = `(See gridloom ${command ? `${command} ` : ""}--help.)`;
  return failedOutcome([{ severity: "error", code: "usage", message: text, hint }], EXIT.badInput, command);
}

/**
 * The whole command: arguments in, text out, and the exit code back. A command that would block the
 * thread is left to `elsewhere`, if that is given.
 */
export async function main(
  argv: readonly string[],
  terminal: Terminal,
  elsewhere?: () => Promise<number>,
): Promise<number> {
  // Read apart from the parser, because they also decide how its own errors are shown.
  const flags = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  const bar = new ProgressBar(terminal);
  const context: Context = {
    verbose: flags.includes("--verbose"),
    progress: (label, done, total) => bar.update(label, done, total),
    log(line) {
      bar.clear();
      terminal.err(`${printable(line)}\n`);
    },
  };

  let outcome: Outcome = { text: "", json: {} };
  let exitCodeElsewhere: number | undefined;
  const program = createProgram(terminal, async (action, manner) => {
    if (manner?.blocks && elsewhere) exitCodeElsewhere = await elsewhere();
    else outcome = await action(context);
  });
  try {
    await program.parseAsync(argv, { from: "user" });
    if (exitCodeElsewhere !== undefined) return exitCodeElsewhere;
  } catch (error) {
    const command = program.commands.map((known) => known.name()).find((name) => name === program.args[0]);
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return EXIT.done;
      outcome = usageOutcome(error, command);
    } else {
      if (context.verbose && error instanceof Error) context.log(error.stack ?? "");
      outcome = outcomeOfError(error, command);
    }
  }
  bar.clear();
  printOutcome(outcome, terminal, flags.includes("--json"));
  return outcome.exitCode ?? EXIT.done;
}
