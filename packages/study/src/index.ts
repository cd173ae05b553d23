export type { RunDetails, RunToSave, StudyRun, StudyRunResults } from "./sqlite/runs/run-types";
export { openStudy, type Study, type StudyModel, type StudyReadOptions } from "./sqlite/study";
export { isStudy, type OpenStudyOptions } from "./sqlite/study-file";
export { type StudyContent, writeStudy } from "./sqlite/write-study";
