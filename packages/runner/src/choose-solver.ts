import { type DiagnosticList, GridloomError, quote } from "@gridloom/diagnostics";
import type { SolverRequest } from "@gridloom/model-core";
import { defaultSolver, type Solver } from "@gridloom/solver";
import type { ExternalSolverName } from "@gridloom/solver/external";

export type SolverName = "highs" | ExternalSolverName;

export interface SolverChoice {
  /** Overrides the solver that the model names. */
  readonly solver?: SolverName;
  /** Let the model's `solver_precommand` and `solver_arguments` start a program and reach it. */
  readonly allowSolverCommands?: boolean;
}

/** Splits at spaces outside quotes. Nothing else that a shell does happens here. */
function wordsOf(command: string): string[] {
  return [...command.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );
}

/** Opens the solvers of one run: the one that the user chose, else those that the model asks for. */
export class SolverChooser implements Disposable {
  readonly #said = new Set<string>();
  #chosen: Solver | undefined;

  constructor(
    private readonly choice: SolverChoice,
    private readonly diagnostics: DiagnosticList,
  ) {}

  /**
   * The solver for every solve, or undefined to go by the model. An outside solver that may take
   * the model's commands is left to `open` when the model has any.
   */
  async chosen(modelHasCommands: boolean): Promise<Solver | undefined> {
    const { solver, allowSolverCommands } = this.choice;
    if (solver === undefined) return undefined;
    if (solver === "highs") return defaultSolver();
    if (solver === "cplex" && allowSolverCommands && modelHasCommands) return undefined;
    const { createExternalSolver } = await import("@gridloom/solver/external");
    this.#chosen = createExternalSolver(solver);
    return this.#chosen;
  }

  async open(request: SolverRequest): Promise<Solver | null> {
    const name = this.choice.solver ?? (request.name === "glpsol" ? "glpk" : request.name);
    if (name === "highs") return null;
    const { createExternalSolver } = await import("@gridloom/solver/external");
    try {
      return createExternalSolver(name as ExternalSolverName, this.#commands(name, request));
    } catch (error) {
      const isMissing = error instanceof GridloomError && error.code === "solver-not-found";
      if (!isMissing || this.choice.solver !== undefined) throw error;
      const message = `The model asks for the solver ${quote(request.name)}, which is not installed. The built-in HiGHS is used.`;
      if (this.#isNew(message)) this.diagnostics.notice("solver-replaced", message);
      return null;
    }
  }

  #commands(
    name: string,
    { precommand, arguments: extra }: SolverRequest,
  ): { precommand?: string[]; arguments?: readonly string[] } {
    // FlexTool gives these to CPLEX alone.
    if (name !== "cplex" || (precommand === null && extra.length === 0)) return {};
    if (this.choice.allowSolverCommands) return { precommand: wordsOf(precommand ?? ""), arguments: extra };
    const message =
      "The model's solver_precommand and solver_arguments are not used, because a data file may not start a program.";
    if (this.#isNew(message)) {
      this.diagnostics.warning("solver-commands-ignored", message, {
        hint: "If you trust the file, add --allow-solver-commands.",
      });
    }
    return {};
  }

  #isNew(message: string): boolean {
    return this.#said.size < this.#said.add(message).size;
  }

  [Symbol.dispose](): void {
    this.#chosen?.close();
  }
}
