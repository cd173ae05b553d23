import type { Basis, Solution, Solver } from "@gridloom/solver";
import type { SolveSettings } from "../../run-log";
import type { RunOptions } from "../../run-options";
import type { Build } from "../equations/build";
import { isRolling, type Solve } from "../planning/window";
import { basisForNextRoll } from "./warm-start";

/** The gap at which FlexTool stops HiGHS. */
const FLEXTOOL_MIP_GAP = 0.002;

/** The solver and settings of each solve, and the basis that its last roll ended with. */
export class SolverChoice {
  readonly #opened = new Map<string, Solver | null>();
  readonly #bases = new Map<Solve, Basis>();

  constructor(
    private readonly options: RunOptions,
    private readonly isFlexTool: boolean,
    /** Hears of a solver that the model asks for and that the caller has given no way to open. */
    private readonly onUnavailable: (solve: Solve) => void,
  ) {}

  async settingsFor(solve: Solve): Promise<SolveSettings> {
    const { highs_method, highs_presolve, highs_parallel } = solve.settings;
    const solver = this.options.solver ?? (await this.#open(solve));
    const isHighs = solver?.name.startsWith("highs") ?? true;
    return {
      solver,
      mipGap: this.isFlexTool && solve.settings.solver === "highs" ? FLEXTOOL_MIP_GAP : undefined,
      solverOptions: isHighs
        ? { solver: highs_method, presolve: highs_presolve, parallel: highs_parallel }
        : {},
      warmStart: this.#bases.get(solve),
    };
  }

  remember(build: Build, { basis }: Solution): void {
    const { solve } = build.window;
    if (basis && isRolling(solve)) this.#bases.set(solve, basisForNextRoll(build, basis));
  }

  close(): void {
    for (const solver of this.#opened.values()) solver?.close();
  }

  async #open(solve: Solve): Promise<Solver | null> {
    const { solver: name, solver_precommand: precommand, solver_arguments } = solve.settings;
    const { openSolver, buildOnly } = this.options;
    if (name === "highs" || buildOnly) return null;
    const request = { name, precommand, arguments: solver_arguments ?? [] };
    const key = JSON.stringify(request);
    if (!this.#opened.has(key)) {
      if (!openSolver) this.onUnavailable(solve);
      this.#opened.set(key, (await openSolver?.(request)) ?? null);
    }
    return this.#opened.get(key) ?? null;
  }
}
