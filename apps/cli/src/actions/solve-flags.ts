import { InputError } from "@gridloom/diagnostics";
import type { RunOptions } from "@gridloom/runner";

/** The flags of `run` and `batch` that are not named as the runner's options are. */
export interface SolveFlags {
  readonly solverOption?: RunOptions["solverOptions"];
  readonly resultFormat?: RunOptions["resultFormats"];
  readonly rollingStep?: number;
  readonly rollingWindow?: number;
}

export function solveOptionsOf(
  flags: SolveFlags,
): Pick<RunOptions, "solverOptions" | "rollingHorizon" | "resultFormats"> {
  const {
    solverOption: solverOptions,
    resultFormat: resultFormats,
    rollingStep: step,
    rollingWindow: window,
  } = flags;
  if (step !== undefined && window !== undefined)
    return { solverOptions, resultFormats, rollingHorizon: { step, window } };
  if (step === undefined && window === undefined) return { solverOptions, resultFormats };
  throw new InputError("usage", "--rolling-step and --rolling-window go together.");
}
