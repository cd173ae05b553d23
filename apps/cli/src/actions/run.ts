import { InputError } from "@gridloom/diagnostics";
import { type RunOptions, recordOf, run } from "@gridloom/runner";
import { type Context, EXIT, type Outcome } from "../outcome";
import { describeRun } from "../output/describe-run";

interface RunFlags extends RunOptions {
  readonly solverOption?: RunOptions["solverOptions"];
  readonly rollingStep?: number;
  readonly rollingWindow?: number;
}

function rollingHorizonOf({
  rollingStep: step,
  rollingWindow: window,
}: RunFlags): RunOptions["rollingHorizon"] {
  if (step !== undefined && window !== undefined) return { step, window };
  if (step === undefined && window === undefined) return undefined;
  throw new InputError("usage", "--rolling-step and --rolling-window go together.");
}

export async function runAction(input: string, flags: RunFlags, context: Context): Promise<Outcome> {
  const finished = await run(input, {
    ...flags,
    solverOptions: flags.solverOption,
    rollingHorizon: rollingHorizonOf(flags),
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
