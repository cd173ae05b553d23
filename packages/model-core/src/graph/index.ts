export { type CheckGraphOptions, checkGraph } from "./check/check-graph";
export type { AssetGraph } from "./energy-problem/asset-graph";
export {
  EnergyProblem,
  type EnergyProblemOptions,
  type RepresentativePeriod,
  type Timeframe,
} from "./energy-problem/energy-problem";
export type { When } from "./energy-problem/find";
export type { BlockValue, BlockValues, GraphSolution } from "./energy-problem/graph-solution";
export type { AssetType, GraphLayout, GraphParameter, GraphTable } from "./model/declaration";
export { graphLayouts } from "./model/declaration";
export { expandGraph } from "./model/expand";
export type { ExpandedGraph, GraphModel, GraphRow } from "./model/model";
export { type GraphTableName, graphParameters } from "./model/parameters";
export { overrideGraph } from "./overrides";
export type { RollingHorizon } from "./rolling-horizon";
export { type GraphRunOptions, runGraph } from "./run-graph";
export type { TimeBlock } from "./time/partition";
