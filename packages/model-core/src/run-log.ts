import { DiagnosticList } from "@gridloom/diagnostics";
import {
  defaultSolver,
  type Explanation,
  explain,
  type Problem,
  type Solution,
  type SolveOptions,
  type Solver,
  solve,
} from "@gridloom/solver";
import { columnValues, type Table } from "@gridloom/tabular";
import type { RunOptions } from "./run-options";
import type { Formulation, RunResult, SolveRecord } from "./run-result";
import type { Summary } from "./summary";

/** What the model itself says about one solve, with `solverOptions` in HiGHS's names. The run's options win. */
export interface SolveSettings
  extends Pick<SolveOptions, "mipGap" | "solverOptions" | "warmStart" | "duals"> {
  readonly solver?: Solver | null;
}

const EXPLANATION_SECONDS = 30;

/** Builds and solves the problems of one run, and keeps their record, whatever the formulation. */
export class RunLog {
  readonly diagnostics = new DiagnosticList();
  readonly #solves: SolveRecord[] = [];
  readonly #seconds = { build: 0, solve: 0 };
  #explanation: Explanation | null = null;

  constructor(
    private readonly formulation: Formulation,
    private readonly options: RunOptions,
  ) {}

  /** Counts the time that `work` takes as building. */
  build<T>(work: () => T): T {
    this.options.signal?.throwIfAborted();
    const start = performance.now();
    const built = work();
    this.#seconds.build += (performance.now() - start) / 1000;
    return built;
  }

  /** Null under `buildOnly`. A problem with no optimum is explained. */
  async solve(name: string, problem: Problem, settings: SolveSettings = {}): Promise<Solution | null> {
    const { options } = this;
    const size = { rows: problem.rowCount, columns: problem.columnCount, nonzeros: problem.nonzeroCount };
    await options.onProblem?.(problem, name);
    if (options.buildOnly) {
      this.#solves.push({ name, status: "built", objective: null, gap: null, ...size });
      return null;
    }
    const start = performance.now();
    const { signal } = options;
    const solver = options.solver ?? settings.solver ?? defaultSolver();
    const isHighs = solver.name.startsWith("highs");
    const solution = await solve(problem, {
      solver,
      mipGap: options.mipGap ?? settings.mipGap,
      timeLimit: options.timeLimit,
      solverOptions: { ...(isHighs && settings.solverOptions), ...options.solverOptions },
      warmStart: settings.warmStart,
      duals: settings.duals,
      onLog: options.onLog,
      signal,
    });
    const { status, objective, gap } = solution;
    this.#solves.push({ name, status, objective, gap, ...size });
    if (status === "infeasible" || status === "unbounded") {
      // An outside program is too slow to start for the many small solves of an explanation.
      const builtIn = solver.name === "highs" ? solver : undefined;
      const timeLimit = Math.min(options.timeLimit ?? Infinity, EXPLANATION_SECONDS);
      this.#explanation = await explain(problem, status, { solver: builtIn, timeLimit, signal });
    }
    this.#seconds.solve += (performance.now() - start) / 1000;
    return solution;
  }

  result(summary: Summary | null = null, tables: () => Iterable<Table> = () => []): RunResult {
    const solves = this.#solves;
    const costs = summary && [...columnValues(summary.costs, "cost")];
    return {
      formulation: this.formulation,
      status: solves.findLast(({ status }) => status !== "optimal")?.status ?? "optimal",
      objective: solves.length === 1 ? solves[0].objective : null,
      totalCost: costs?.reduce<number>((sum, cost) => sum + Number(cost), 0) ?? null,
      solves,
      explanation: this.#explanation,
      diagnostics: this.diagnostics.toArray(),
      seconds: { ...this.#seconds },
      summary,
      tables,
    };
  }
}
