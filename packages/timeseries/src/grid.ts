import { InputError } from "@gridloom/diagnostics";
import {
  DAY,
  type DateLike,
  dateTime,
  dateTimeParts,
  daysInMonth,
  HOUR,
  type Instant,
  toInstant,
} from "./date-time";

/** A length of time. Its parts add up, and each is a whole number. */
export interface Duration {
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
}

/** Dates a fixed step apart, from `start` up to but not including `end`. */
export interface Grid {
  readonly start: DateLike;
  readonly end: DateLike;
  readonly step: Duration;
}

const MOST_GRID_POINTS = 20_000_000;
const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"];

/** Months vary in length, so they are counted apart. */
function splitDuration(duration: Duration): { months: number; milliseconds: number } {
  for (const [unit, amount] of Object.entries(duration)) {
    if (UNITS.includes(unit) && (amount === undefined || Number.isInteger(amount))) continue;
    throw new InputError("invalid-duration", `"${unit}: ${amount}" is not a length of time.`, {
      hint: `Give whole numbers of ${UNITS.join(", ")}.`,
    });
  }
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = duration;
  return {
    months: years * 12 + months,
    milliseconds: (weeks * 7 + days) * DAY + hours * HOUR + (minutes * 60 + seconds) * 1000,
  };
}

function addMonths(instant: Instant, months: number): Instant {
  if (months === 0) return instant;
  const from = dateTimeParts(instant);
  const count = from.year * 12 + from.month - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  const day = Math.min(from.day, daysInMonth(year, month));
  return dateTime(year, month, day, from.hour, from.minute, from.second, from.millisecond);
}

/** Moves a date, back if the amounts are negative. 31 January plus a month is the last day of February. */
export function addDuration(date: DateLike, duration: Duration): Instant {
  const { months, milliseconds } = splitDuration(duration);
  return toInstant(addMonths(toInstant(date), months) + milliseconds);
}

/**
 * @example
 * regularGrid({ start: "2030-01-01", end: "2031-01-01", step: { hours: 1 } }).length; // 8760
 */
export function regularGrid({ start, end, step }: Grid): Float64Array {
  const [first, limit] = [toInstant(start), toInstant(end)];
  const { months, milliseconds } = splitDuration(step);
  if (months < 0 || milliseconds < 0 || months + milliseconds === 0) {
    throw new InputError("invalid-grid", "The step of a grid must be longer than zero.");
  }
  if (limit < first) throw new InputError("invalid-grid", "The grid ends before it starts.");
  const mostPoints = Math.ceil((limit - first) / (months * 28 * DAY + milliseconds));
  if (mostPoints > MOST_GRID_POINTS) {
    throw new InputError(
      "invalid-grid",
      `The grid has ${mostPoints} dates; the limit is ${MOST_GRID_POINTS}.`,
    );
  }
  const times = new Float64Array(mostPoints);
  for (let index = 0; index < mostPoints; index++) {
    times[index] = addMonths(first, months * index) + milliseconds * index;
    if (times[index] >= limit) return times.slice(0, index);
  }
  return times;
}
