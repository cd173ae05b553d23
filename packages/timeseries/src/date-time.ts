import { InputError, quote } from "@gridloom/diagnostics";

/**
 * A date and time with no zone, as milliseconds since 1970-01-01T00:00:00 on a clock that is never
 * put forward or back. Years run from 0 to 9999.
 */
export type Instant = number;

/** Text such as `2024-03-01T06:00:00`, an `Instant`, or a `Date`, which is read by its UTC fields. */
export type DateLike = string | Instant | Date;

/** Months and days count from 1. */
export interface DateTimeParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

const FIRST_INSTANT = -62_167_219_200_000;
const LAST_INSTANT = 253_402_300_799_999;
/** The calendar repeats every 400 years. */
const CALENDAR_CYCLE = 146_097 * DAY;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeap ? 29 : MONTH_LENGTHS[month - 1];
}

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function instantOrNull(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
): Instant | null {
  const isDate =
    isWithin(year, 0, 9999) && isWithin(month, 1, 12) && isWithin(day, 1, daysInMonth(year, month));
  const isTime =
    isWithin(hour, 0, 23) &&
    isWithin(minute, 0, 59) &&
    isWithin(second, 0, 59) &&
    isWithin(millisecond, 0, 999);
  // Date.UTC takes the years 0 to 99 for 1900 to 1999.
  return isDate && isTime
    ? Date.UTC(year + 400, month - 1, day, hour, minute, second, millisecond) - CALENDAR_CYCLE
    : null;
}

/**
 * The instant of a calendar date. Throws if there is no such date.
 *
 * @example
 * formatDateTime(dateTime(2024, 3, 1, 6)); // "2024-03-01T06:00:00"
 */
export function dateTime(
  year: number,
  month = 1,
  day = 1,
  hour = 0,
  minute = 0,
  second = 0,
  millisecond = 0,
): Instant {
  const instant = instantOrNull(year, month, day, hour, minute, second, millisecond);
  if (instant !== null) return instant;
  throw new InputError(
    "invalid-date",
    `There is no date ${year}-${month}-${day} ${hour}:${minute}:${second}.`,
  );
}

export function dateTimeParts(date: DateLike): DateTimeParts {
  const utc = new Date(toInstant(date));
  return {
    year: utc.getUTCFullYear(),
    month: utc.getUTCMonth() + 1,
    day: utc.getUTCDate(),
    hour: utc.getUTCHours(),
    minute: utc.getUTCMinutes(),
    second: utc.getUTCSeconds(),
    millisecond: utc.getUTCMilliseconds(),
  };
}

const SPELLING = /^\d{4}(?:-\d\d(?:-\d\d(?:[T ]\d\d(?::\d\d(?::\d\d(?:\.\d{1,3}0{0,6})?)?)?Z?)?)?)?$/;

function twoDigits(text: string, at: number, absent: number): number {
  return at + 1 < text.length ? (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48 : absent;
}

/**
 * Reads `2024-03-01T06:00:00.250`, with `T` or a space, cut short after any part. A final `Z` is
 * allowed and changes nothing. Gives null for other text, an offset from UTC included.
 */
export function parseDateTime(text: string): Instant | null {
  if (!SPELLING.test(text)) return null;
  return instantOrNull(
    twoDigits(text, 0, 0) * 100 + twoDigits(text, 2, 0),
    twoDigits(text, 5, 1),
    twoDigits(text, 8, 1),
    twoDigits(text, 11, 0),
    twoDigits(text, 14, 0),
    twoDigits(text, 17, 0),
    text.length > 20 ? Math.round(Number.parseFloat(text.slice(19)) * 1000) : 0,
  );
}

/** The instant of a `DateLike`, or null for anything else. */
export function asInstant(value: unknown): Instant | null {
  if (typeof value === "string") return parseDateTime(value);
  const instant = value instanceof Date ? value.getTime() : value;
  return typeof instant === "number" && isWithin(instant, FIRST_INSTANT, LAST_INSTANT) ? instant : null;
}

export const DATE_HINT = "Write it as 2024-03-01T06:00:00 or 2024-03-01, with no time zone.";

/** Throws an `InputError` if `date` is not a date. */
export function toInstant(date: DateLike): Instant {
  const instant = asInstant(date);
  if (instant !== null) return instant;
  throw new InputError("invalid-date", `${quote(String(date))} is not a date.`, { hint: DATE_HINT });
}

const PADDED = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"));

// Series are written in order, so most dates share their day with the one before.
let lastDay = Number.NaN;
let lastDayText = "";

/** The form that PSR's tools store: `2024-03-01T06:00:00`, with a fraction only if it is not zero. */
export function formatDateTime(date: DateLike): string {
  const instant = toInstant(date);
  const day = Math.floor(instant / DAY);
  if (day !== lastDay) [lastDay, lastDayText] = [day, new Date(instant).toISOString().slice(0, 11)];
  const milliseconds = instant - day * DAY;
  const seconds = Math.floor(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  const text = `${lastDayText}${PADDED[Math.floor(minutes / 60)]}:${PADDED[minutes % 60]}:${PADDED[seconds % 60]}`;
  return milliseconds % 1000 === 0 ? text : `${text}.${String(milliseconds % 1000).padStart(3, "0")}`;
}
