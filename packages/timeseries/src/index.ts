export type { DateLike, DateTimeParts, Instant } from "./date-time";
export { dateTime, dateTimeParts, formatDateTime, parseDateTime, toInstant } from "./date-time";
export type { Duration, Grid } from "./grid";
export { addDuration, regularGrid } from "./grid";
