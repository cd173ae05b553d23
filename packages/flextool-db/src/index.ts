export type { FlexToolFile, FlexToolScenario, FlexToolStudy } from "./flextool-file";
export { type FlexToolOptions, openFlexTool, readFlexTool } from "./open-flextool";
