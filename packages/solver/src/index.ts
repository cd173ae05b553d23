export { type ExplainOptions, explain } from "./explain/explain";
export type { Explanation, ExplanationKind } from "./explain/explanation";
export { exportProblem } from "./export/export-problem";
export { type BuiltInSolverOptions, createBuiltInSolver, defaultSolver } from "./highs/built-in-solver";
export {
  Expression,
  type LinearForm,
  NO_COLUMN,
  type Sum,
  type Term,
  valueOfTerm,
} from "./problem/expression";
export type { Description, Dimension, FamilyOptions } from "./problem/family";
export { type ColumnFamily, type ColumnOptions, Problem, type RowFamily } from "./problem/problem";
export type { ProblemArrays } from "./problem/problem-arrays";
export { NO_ROW, type Row } from "./problem/row";
export { solve } from "./solve";
export type { Basis, Solution, SolveOptions, Solver, SolveStatus } from "./solver";
