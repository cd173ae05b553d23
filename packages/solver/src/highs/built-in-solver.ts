import type { Highs } from "highs";
import { hasIntegers, type ProblemArrays } from "../problem/problem-arrays";
import type { Solution, SolveOptions, Solver } from "../solver";
import { branch } from "./branch";
import { highsOptions } from "./highs-options";
import { isInconclusive, readOutcome } from "./read-outcome";
import { type HighsJob, type HighsOutcome, runHighs } from "./run-highs";

export interface BuiltInSolverOptions {
  /**
   * An instance of the `highs` package, loaded by the caller. Solves then run on the calling thread,
   * as a browser's Web Worker needs; they cannot be aborted part-way, and log where the instance prints.
   */
  readonly runtime?: Highs;
}

interface Host {
  run(job: HighsJob, options: SolveOptions): Promise<HighsOutcome>;
  close(): void;
}

async function openHost(runtime: Highs | undefined): Promise<Host> {
  if (runtime) return { run: async (job) => runHighs(runtime, job, branch), close: () => {} };
  const { HighsThread } = await import("./highs-thread");
  return new HighsThread();
}

function jobFor(problem: ProblemArrays, solve: SolveOptions): HighsJob {
  const isMip = hasIntegers(problem);
  const options = highsOptions(solve, isMip);
  // The WebAssembly build has one thread and refuses these.
  options.delete("parallel");
  options.delete("threads");
  const { warmStart } = solve;
  const fits =
    warmStart?.columns.length === problem.cost.length && warmStart.rows.length === problem.rowLower.length;
  return {
    problem,
    mode: isMip ? "mip" : "linear",
    options: [["output_flag", solve.onLog !== undefined], ...options],
    warmStart: fits && !isMip ? warmStart : null,
  };
}

/** A second try by another road: cold, and with the objective scaled so that its largest cost is near 1,000. */
function cautious(job: HighsJob): HighsJob {
  const largest = job.problem.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
  const exponent = Math.min(0, 10 - Math.ceil(Math.log2(largest)));
  const method: HighsJob["options"] = job.mode === "mip" ? [] : [["solver", "ipm"]];
  return {
    ...job,
    warmStart: null,
    options: [...job.options, ...method, ["user_objective_scale", exponent]],
  };
}

const FEW_INTEGERS = 8;
const FEW_NONZEROS = 20_000;

/**
 * With a handful of integers in a small problem, as in many investment studies, plain branching is
 * done before HiGHS's cuts and heuristics are even compiled. It is not used if the caller tunes those.
 */
function suitsBranching({ mode, problem, options }: HighsJob): boolean {
  if (mode !== "mip" || problem.coefficients.length > FEW_NONZEROS) return false;
  const isTuned = options.some(([name]) => /^(mip|objective)_/.test(name) && name !== "mip_rel_gap");
  return !isTuned && problem.integer.reduce((count, flag) => count + flag, 0) <= FEW_INTEGERS;
}

async function solveOn(host: Host, job: HighsJob, options: SolveOptions): Promise<Solution> {
  if (suitsBranching(job)) {
    const outcome = await host.run({ ...job, mode: "branch" }, options);
    if (outcome.kind === "finished" && outcome.duals) return readOutcome(outcome, job);
  }
  const outcome = await host.run(job, options);
  return readOutcome(isInconclusive(outcome) ? await host.run(cautious(job), options) : outcome, job);
}

/** Rejects as soon as `signal` aborts, without waiting for `turn`. */
function awaitTurn(turn: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (!signal) return turn;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    void turn.then(resolve).finally(() => signal.removeEventListener("abort", onAbort));
  });
}

/**
 * HiGHS as WebAssembly, on a thread of its own that starts loading at once. One solver takes one
 * problem at a time; create several to solve in parallel.
 */
export function createBuiltInSolver({ runtime }: BuiltInSolverOptions = {}): Solver {
  const opening = openHost(runtime);
  let queue: Promise<unknown> = Promise.allSettled([opening]);

  async function solveInTurn(
    turn: Promise<unknown>,
    job: HighsJob,
    options: SolveOptions,
  ): Promise<Solution> {
    await awaitTurn(turn, options.signal);
    return solveOn(await opening, job, options);
  }

  function close(): void {
    opening.then((host) => host.close()).catch(() => {});
  }

  return {
    name: "highs",
    solve(problem, options) {
      const solving = solveInTurn(queue, jobFor(problem, options), options);
      queue = Promise.allSettled([queue, solving]).then(() => {});
      return solving;
    },
    close,
    [Symbol.dispose]: close,
  };
}

let shared: Solver | undefined;

/** The solver that `solve` uses when given none. Call it early to load HiGHS while input is still being read. */
export function defaultSolver(): Solver {
  shared ??= createBuiltInSolver();
  return shared;
}
