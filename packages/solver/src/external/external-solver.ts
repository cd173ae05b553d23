import { rmSync } from "node:fs";
import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { didYouMean, GridloomError, InputError, quote } from "@gridloom/diagnostics";
import { inChunks } from "../export/export-problem";
import { mpsLines } from "../export/mps";
import { hasIntegers } from "../problem/problem-arrays";
import type { Solution, Solver } from "../solver";
import { cbc } from "./cbc";
import { cplex } from "./cplex";
import { type Dialect, MODEL_FILE, type Request } from "./dialect";
import { findProgram } from "./find-program";
import { glpk } from "./glpk";
import { gurobi } from "./gurobi";
import { highsCli } from "./highs-cli";
import { readSolution } from "./read-solution";
import { runProgram } from "./run-program";

export type ExternalSolverName = "highs-cli" | "cbc" | "glpk" | "cplex" | "gurobi";

const DIALECTS: Record<ExternalSolverName, Dialect> = { "highs-cli": highsCli, cbc, glpk, cplex, gurobi };

export const externalSolverNames = Object.keys(DIALECTS) as readonly ExternalSolverName[];

export interface ExternalSolverOptions {
  /** The program's path, if it is not on PATH under its usual name. */
  readonly program?: string;
  /** A program and its arguments that start the solver in turn, such as a licence wrapper. */
  readonly precommand?: readonly string[];
  /** Further arguments for the solver. */
  readonly arguments?: readonly string[];
}

async function solveInFolder(
  dialect: Dialect,
  command: readonly string[],
  request: Request,
): Promise<Solution> {
  const call = dialect.call(request);
  const folder = await mkdtemp(join(tmpdir(), "gridloom-solver-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on("exit", removeFolder);
  try {
    await writeFile(join(folder, MODEL_FILE), inChunks(mpsLines(request.problem)), {
      signal: request.options.signal,
    });
    for (const [name, text] of Object.entries(call.files ?? {})) await writeFile(join(folder, name), text);
    const log = await runProgram([...command, ...call.arguments], folder, request.options);
    const file = (name: string): Promise<Buffer | null> => readFile(join(folder, name)).catch(() => null);
    return await readSolution(dialect, { log, file }, request);
  } finally {
    process.off("exit", removeFolder);
    removeFolder();
  }
}

function commandFor(
  name: string,
  dialect: Dialect,
  { program = dialect.program, precommand = [] }: ExternalSolverOptions,
): string[] {
  // A precommand may start the solver on another machine, so only the first program is looked for here.
  const [first, ...rest] = [...precommand, program];
  const found = findProgram(first);
  if (found !== null) return [found, ...rest];
  throw new GridloomError(
    "solver-not-found",
    `The solver ${name} needs the program ${quote(first)}, which was not found.`,
    {
      hint: 'Install it and put it on PATH, or use the built-in solver, "highs".',
    },
  );
}

/**
 * A solver that runs another program, through files in a temporary folder. Throws `solver-not-found`
 * if the program is missing.
 *
 * @example
 * using solver = createExternalSolver("cbc");
 * const solution = await solve(problem, { solver });
 */
export function createExternalSolver(name: ExternalSolverName, options: ExternalSolverOptions = {}): Solver {
  if (!externalSolverNames.includes(name)) {
    throw new InputError("unknown-solver", `${quote(name)} is not a solver.`, {
      hint: didYouMean(name, ["highs", ...externalSolverNames]),
    });
  }
  const dialect = DIALECTS[name];
  const command = commandFor(name, dialect, options);
  const running = new Set<AbortController>();
  const close = (): void => {
    for (const stop of running) stop.abort(new Error("The solver was closed while it was solving."));
  };
  return {
    name,
    async solve(problem, solveOptions) {
      const stop = new AbortController();
      const signal = solveOptions.signal ? AbortSignal.any([solveOptions.signal, stop.signal]) : stop.signal;
      const extraArguments = options.arguments ?? [];
      running.add(stop);
      try {
        const request = {
          problem,
          isMip: hasIntegers(problem),
          options: { ...solveOptions, signal },
          extraArguments,
        };
        return await solveInFolder(dialect, command, request);
      } catch (error) {
        signal.throwIfAborted();
        if (!(error instanceof Error && "syscall" in error)) throw error;
        throw new GridloomError("solver-failed", `The solver ${name} could not be run: ${error.message}.`, {
          cause: error,
        });
      } finally {
        running.delete(stop);
      }
    },
    close,
    [Symbol.dispose]: close,
  };
}
