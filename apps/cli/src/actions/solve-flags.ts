import { InputError } from "@gridloom/diagnostics";
import type { RunOptions } from "@gridloom/runner";

/** The flags of `withSolveOptions` that are not named as the runner's options are. */
export interface SolveFlags {
  readonly solverOption?: RunOptions["solverOptions"];
  readonly rollingStep?: number;
  readonly rollingWindow?: number;
}

export function solveOptionsOf(flags: SolveFlags): Pick<RunOptions, "solverOptions" | "rollingHorizon"> {
  const { solverOption: solverOptions, rollingStep: step, rollingWindow: window } = flags;
  if (step !== undefined && window !== undefined) return { solverOptions, rollingHorizon: { step, window } };
  if (step === undefined && window === undefined) return { solverOptions };
  throw new InputError("usage", "--rolling-step and --rolling-window go together.");
}
