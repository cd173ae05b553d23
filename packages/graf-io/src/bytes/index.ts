export { stageAt, stageDate, stageHours } from "../calendar";
export { compareGraf, type GrafTolerance } from "../compare";
export type { GrafCursor, GrafRecord } from "../cursor";
export type { GrafCalendar, GrafDialect, GrafHeader, GrafStorage, GrafValues, StageType } from "../header";
export type { GrafQuery } from "../query/query";
export type { GrafStatistic } from "../query/statistics";
export type { GrafTable, GrafTableOptions } from "../query/table";
export type { GrafArrayOptions, GrafData, GrafReader, GrafReadOptions, GrafSummary } from "../reader";
export { decodeGraf, decodeGrafHeader, type GrafBytes } from "./decode";
