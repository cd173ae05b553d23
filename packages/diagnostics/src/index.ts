export type { Diagnostic, DiagnosticDetails, Place, Severity } from "./diagnostic";
export { DiagnosticList } from "./diagnostic-list";
export { GridloomError, InputError } from "./errors";
export { formatDiagnostic, formatPlace, quote } from "./format";
export { didYouMean, nearestName } from "./nearest-name";
