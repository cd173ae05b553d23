import { didYouMean, GridloomError, InputError, quote } from "@gridloom/diagnostics";
import { noSolution, objectiveAt } from "../solution";
import type { Solution, SolveStatus } from "../solver";
import type { HighsJob, HighsOutcome } from "./run-highs";

/** By HiGHS's model status. 9 is "unbounded or infeasible", which `solve` settles. */
const STATUSES: Readonly<Record<number, SolveStatus>> = {
  7: "optimal",
  8: "infeasible",
  9: "unbounded",
  10: "unbounded",
  11: "limit",
  12: "limit",
  13: "limit",
  14: "limit",
  16: "limit",
  17: "limit",
};

/** True if HiGHS ended without a verdict, which is nearly always numerical trouble. */
export function isInconclusive(outcome: HighsOutcome): boolean {
  return outcome.kind === "finished" && !(outcome.modelStatus in STATUSES);
}

const SCALING_HINT = "Look for costs, capacities or efficiencies that are extremely large or small.";

function crashError({ problem }: HighsJob, message: string): GridloomError {
  // This build has no C++ exceptions: a failed allocation aborts it, with no word of the cause.
  if (!/Aborted|alloc|memory/i.test(message))
    return new GridloomError("solver-failed", `HiGHS failed: ${message}`);
  const size = `${problem.rowLower.length} rows and ${problem.cost.length} columns`;
  return new GridloomError(
    "solver-out-of-memory",
    `The built-in solver ran out of WebAssembly memory (at most 2 GiB) on a problem of ${size}.`,
    { hint: "Use an outside solver, such as --solver highs-cli, or fewer or longer timesteps." },
  );
}

export function readOutcome(outcome: HighsOutcome, job: HighsJob): Solution {
  switch (outcome.kind) {
    case "bad-option": {
      const { name, known } = outcome;
      const value = job.options.find(([option]) => option === name)?.[1];
      throw known.includes(name)
        ? new InputError(
            "invalid-solver-option",
            `${JSON.stringify(value)} is not a value of HiGHS's ${quote(name)}.`,
          )
        : new InputError("unknown-solver-option", `HiGHS has no option ${quote(name)}.`, {
            hint: didYouMean(name, known),
          });
    }
    case "bad-model":
      throw new InputError(
        "invalid-coefficient",
        "HiGHS takes no coefficient of 1e15 or more, and no bound beyond 1e20.",
        {
          hint: SCALING_HINT,
        },
      );
    case "crashed":
      throw crashError(job, outcome.message);
    case "finished": {
      const { modelStatus, values, duals, gap, basis } = outcome;
      if (isInconclusive(outcome)) {
        throw new GridloomError(
          "solver-failed",
          `HiGHS ended without a verdict (its status ${modelStatus}).`,
          {
            hint: SCALING_HINT,
          },
        );
      }
      const status = STATUSES[modelStatus];
      if (values === null || status === "infeasible" || status === "unbounded") return noSolution(status);
      return {
        status: status === "limit" ? "feasible" : status,
        objective: objectiveAt(job.problem, values),
        values,
        duals,
        gap: Number.isFinite(gap) ? gap : null,
        basis,
      };
    }
  }
}
