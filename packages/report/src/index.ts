export { type BandChart, type BandSeries, renderBandReport } from "./band/band-report";
export { type ComparedRun, type Comparison, compareRuns } from "./compare/comparison";
export { renderComparisonReport } from "./compare/comparison-report";
export type { PageOptions } from "./page/page";
export { type ReportedRun, renderRunReport } from "./run/run-report";
export { type RunTotals, totalsOf } from "./run/totals";
