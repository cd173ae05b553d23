import type { Highs } from "highs";
import type { ProblemArrays } from "../problem/problem-arrays";
import type { Basis } from "../solver";
import type { branch } from "./branch";

export interface HighsJob {
  readonly problem: ProblemArrays;
  /** `branch`: the whole numbers are settled by `branch`, and HiGHS sees only linear problems. */
  readonly mode: "linear" | "branch" | "mip";
  readonly options: readonly (readonly [name: string, value: string | number | boolean])[];
  readonly warmStart: Basis | null;
}

export type HighsOutcome =
  | { readonly kind: "bad-option"; readonly name: string; readonly known: readonly string[] }
  | { readonly kind: "bad-model" }
  | { readonly kind: "crashed"; readonly message: string; readonly memoryBytes: number }
  | {
      readonly kind: "finished";
      readonly modelStatus: number;
      readonly values: Float64Array | null;
      readonly duals: Float64Array | null;
      readonly gap: number | null;
      readonly basis: Basis | null;
      readonly memoryBytes: number;
    };

/**
 * One solve. The worker thread gets this function as source text, so that the package needs no
 * second file at run time and survives bundling. It must use nothing from outside its own body.
 */
export function runHighs(highs: Highs, job: HighsJob, search: typeof branch): HighsOutcome {
  const { problem, mode, options, warmStart } = job;
  const isMip = mode === "mip";
  const FEASIBLE = 2;
  const numCols = problem.cost.length;
  const numRows = problem.rowLower.length;
  try {
    const model = highs.createModel();
    for (const [name, value] of options) {
      try {
        model.options.set(name, value);
      } catch {
        const known = model.options.names();
        model.dispose();
        return { kind: "bad-option", name, known };
      }
    }
    try {
      model.passModel({
        numCols,
        numRows,
        offset: problem.offset,
        colCost: problem.cost,
        colLower: problem.columnLower,
        colUpper: problem.columnUpper,
        rowLower: problem.rowLower,
        rowUpper: problem.rowUpper,
        integrality: isMip ? Int32Array.from(problem.integer) : undefined,
        matrix: {
          format: "csr",
          numRows,
          numCols,
          starts: problem.rowStarts,
          indices: problem.columns,
          values: problem.coefficients,
        },
      });
    } catch (error) {
      if ((error as Error).name !== "HighsError") throw error;
      model.dispose();
      return { kind: "bad-model" };
    }
    if (warmStart) model.setBasis({ colStatus: warmStart.columns, rowStatus: warmStart.rows });
    let isReady = true;
    if (mode === "branch") {
      const logs = model.options.get("output_flag");
      model.options.set("output_flag", false);
      isReady = search(model, problem);
      model.options.set("output_flag", logs);
    }
    // The raw call reports a failed solve through the model's status instead of throwing.
    if (isReady) model.raw.run();
    const modelStatus = isReady ? model.getModelStatus() : highs.constants.modelStatus.unknown;
    const solved = modelStatus === highs.constants.modelStatus.optimal;
    const solution =
      solved || (isReady && model.info.get("primal_solution_status") === FEASIBLE)
        ? model.getSolution()
        : null;
    const basis =
      solved && mode === "linear" && model.info.get("basis_validity") === 1 ? model.getBasis() : null;
    const gap = isMip && solution ? Number(model.info.get("mip_gap")) : mode === "branch" ? 0 : null;
    model.dispose();
    return {
      kind: "finished",
      modelStatus,
      values: solution ? solution.colValue : null,
      duals: solution && solved && !isMip ? solution.rowDual : null,
      gap,
      basis: basis ? { columns: basis.colStatus, rows: basis.rowStatus } : null,
      memoryBytes: highs.memoryBytes,
    };
  } catch (error) {
    return { kind: "crashed", message: String(error), memoryBytes: highs.memoryBytes };
  }
}
