export type { SolverName } from "./choose-solver";
export { type Conversion, type ConvertOptions, convert } from "./convert";
export type { Fact, LoadedModel, ReadOptions } from "./input-format";
export { type CheckResult, check, type Info, info } from "./inspect";
export { type LoadOptions, loadModel } from "./load-model";
export { type FormatName, recognise } from "./recognise";
export { type RunOptions, run } from "./run";
export { type Run, type RunRecord, recordOf } from "./run-record";
