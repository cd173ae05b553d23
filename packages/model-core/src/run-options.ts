import type { Problem, SolveOptions, Solver } from "@gridloom/solver";

export interface Progress {
  /** The window about to be solved, or the last one when `done` equals `total`. */
  readonly name: string;
  readonly done: number;
  readonly total: number;
}

/** The solver that a model's own settings ask for. */
export interface SolverRequest {
  readonly name: string;
  readonly precommand: string | null;
  readonly arguments: readonly string[];
}

export interface RunOptions
  extends Pick<SolveOptions, "mipGap" | "timeLimit" | "solverOptions" | "signal" | "onLog"> {
  /** Overrides the model's own choice. The caller closes it. */
  readonly solver?: Solver;
  /** Opens the solver that the model asks for, which the run then closes. Null means the built-in one. */
  readonly openSolver?: (request: SolverRequest) => Promise<Solver | null>;
  /** Use the right form wherever the source tool's has a fault that is kept by default. */
  readonly corrected?: boolean;
  /** Build the first problem and stop. */
  readonly buildOnly?: boolean;
  /** Gets each problem once it is built, before it is solved. */
  readonly onProblem?: (problem: Problem, name: string) => void | Promise<void>;
  readonly onProgress?: (progress: Progress) => void;
}
