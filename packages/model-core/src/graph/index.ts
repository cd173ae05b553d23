export type { AssetType, GraphLayout, GraphParameter, GraphTable } from "./model/declaration";
export { graphLayouts } from "./model/declaration";
export type { GraphModel, GraphRow } from "./model/model";
export type { GraphTableName } from "./model/parameters";
export { graphParameters } from "./model/parameters";
export { overrideGraph } from "./overrides";
