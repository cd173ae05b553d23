import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { RunOptions as ModelRunOptions, RunResult } from "@gridloom/model-core";
import { defaultSolver } from "@gridloom/solver";
import type { WriteOptions } from "@gridloom/tabular/files";
import { type SolverChoice, SolverChooser } from "./choose-solver";
import type { LoadedModel } from "./input-format";
import { type LoadOptions, loadModel } from "./load-model";
import { type FormatName, recognise } from "./recognise";
import { ResultFolder } from "./results/result-folder";
import type { ResultFormat } from "./results/result-formats";
import type { Run } from "./run-record";
import { withoutRepeats } from "./without-repeats";
import { modelWriter } from "./write-model";

export interface RunOptions
  extends LoadOptions,
    SolverChoice,
    WriteOptions,
    Omit<ModelRunOptions, "solver" | "openSolver" | "onProblem"> {
  /** The folder for results. Without it, no result file is written. */
  readonly out?: string;
  /** Formats to write to `out` besides CSV. */
  readonly resultFormats?: readonly ResultFormat[];
  /** Add the run to its input, which must be a study. */
  readonly save?: boolean;
  /** A file ending in `.mps` or `.lp` for the optimisation problem. */
  readonly writeModel?: string;
  /** Solve a Tulipa model in overlapping windows; both are in timesteps. */
  readonly rollingHorizon?: { readonly step: number; readonly window: number };
}

async function solveModel(
  loaded: LoadedModel,
  options: ModelRunOptions & Pick<RunOptions, "rollingHorizon">,
): Promise<RunResult> {
  if (loaded.formulation === "graph")
    return (await import("@gridloom/model-core/graph")).runGraph(loaded.model, options);
  if (options.rollingHorizon) {
    throw new InputError("invalid-option", "A rolling step and window apply to Tulipa models only.", {
      hint: "Set the solve's solve_mode to rolling_window instead.",
    });
  }
  return (await import("@gridloom/model-core/network")).runNetwork(loaded.model, options);
}

function asksForCplex(loaded: LoadedModel): boolean {
  return (
    loaded.formulation === "network" && (loaded.model.solve ?? []).some(({ solver }) => solver === "cplex")
  );
}

async function refuseIdleOptions(
  input: string,
  { save, out, resultFormats = [] }: RunOptions,
): Promise<void> {
  if (out === undefined && resultFormats.length > 0)
    throw new InputError("unused-option", "--result-format needs a folder to write to: give --out.");
  if (save && (await recognise(input)) !== "study") {
    throw new InputError("not-a-study", "Only a study can keep runs, so --save does not apply.", {
      place: { file: input },
      hint: "Make one with `gridloom convert <input> study.sqlite`, or write the results with --out.",
    });
  }
}

/**
 * Reads any input that holds a model, solves it and, if asked, writes the results. A model with no
 * solution is a result with an `explanation`; bad input throws an `InputError`.
 *
 * @example
 * const { status, totalCost, summary } = await run("examples/island", { out: "results" });
 */
export async function run(input: string, options: RunOptions = {}): Promise<Run> {
  const start = performance.now();
  // HiGHS loads on its own thread while this one reads.
  if (!options.buildOnly && (options.solver ?? "highs") === "highs") defaultSolver();
  await refuseIdleOptions(input, options);
  return runLoaded(input, await loadModel(input, options), options, start);
}

/** The rest of `run`, once its input is read. `start` is when the reading began. */
export async function runLoaded(
  input: string,
  loaded: LoadedModel & { readonly format: FormatName },
  options: RunOptions,
  start: number,
): Promise<Run> {
  const read = (performance.now() - start) / 1000;
  const onProblem = options.writeModel === undefined ? undefined : modelWriter(options.writeModel, options);

  const save = options.save ? (await import("./results/run-saver")).runSaver(input, loaded, options) : null;
  using folder = options.out === undefined ? null : new ResultFolder(options.out, options);
  const solverNotes = new DiagnosticList();
  using solvers = new SolverChooser(options, solverNotes);
  const solver = await solvers.chosen(asksForCplex(loaded));
  const result = await solveModel(loaded, {
    ...options,
    onProblem,
    solver,
    openSolver: (request) => solvers.open(request),
  });

  const finished: Run = {
    input,
    format: loaded.format,
    scenario: loaded.scenario,
    corrected: options.corrected ?? false,
    set: options.set ?? {},
    ...result,
    diagnostics: [
      ...loaded.diagnostics,
      ...withoutRepeats(result.diagnostics, loaded.diagnostics),
      ...solverNotes.toArray(),
    ],
    seconds: { read, ...result.seconds, write: 0 },
  };
  const written = folder ? await folder.write(finished) : finished;
  return save ? save(written) : written;
}
