export type { FlexToolFile, FlexToolScenario, FlexToolStudy } from "./flextool-file";
export { type FlexToolOptions, isSpineDatabase, openFlexTool, readFlexTool } from "./open-flextool";
