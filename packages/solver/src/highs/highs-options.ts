import type { SolveOptions } from "../solver";

export type HighsOptions = Map<string, string | number | boolean>;

/** The options of a solve in HiGHS's names, for the built-in solver and the native program alike. */
export function highsOptions(
  { mipGap, timeLimit, solverOptions = {} }: SolveOptions,
  isMip: boolean,
): HighsOptions {
  const options: HighsOptions = new Map(Object.entries(solverOptions));
  if (mipGap !== undefined) options.set("mip_rel_gap", mipGap);
  if (timeLimit !== undefined && Number.isFinite(timeLimit)) options.set("time_limit", timeLimit);
  // Naming a method makes HiGHS drop integrality.
  if (isMip) options.delete("solver");
  return options;
}
