import { type RunOptions, recordOf, run } from "@gridloom/runner";
import { type Context, EXIT, type Outcome } from "../outcome";
import { describeRun } from "../output/describe-run";
import { type SolveFlags, solveOptionsOf } from "./solve-flags";

export async function runAction(
  input: string,
  flags: RunOptions & SolveFlags,
  context: Context,
): Promise<Outcome> {
  const finished = await run(input, {
    ...flags,
    ...solveOptionsOf(flags),
    onLog: context.verbose ? context.log : undefined,
    onProgress: ({ name, done, total }) => context.progress(name, done, total),
  });
  const hasAnswer = ["optimal", "feasible", "built"].includes(finished.status);
  return {
    text: describeRun(finished, flags.out),
    json: recordOf(finished),
    diagnostics: finished.diagnostics,
    exitCode: hasAnswer ? EXIT.done : EXIT.noSolution,
  };
}
