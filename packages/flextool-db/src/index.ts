export type { FlexToolFile, FlexToolScenario, FlexToolStudy } from "./flextool-file";
export { openFlexTool, readFlexTool } from "./open-flextool";
