export type { Overrides, OverrideValue } from "./overrides/overrides";
export type { Parameter, ParameterType } from "./parameter";
export type { Progress, RunOptions, SolverRequest } from "./run-options";
export type { Formulation, RunResult, RunStatus, SolveRecord } from "./run-result";
export type { DispatchKind, EntityKind, Summary } from "./summary";
