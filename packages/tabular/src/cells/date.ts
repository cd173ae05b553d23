export type DateOrder = "dmy" | "mdy";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const LONGEST_DATE = 64;
const TIME =
  /(?:T|,? +|_)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT|\+00:?00)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})(?:\2(\d{1,2}))?$/;
const COMPACT = /^([12]\d{3})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)?Z?)?$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4})$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ](?:(\d{1,2})(?:st|nd|rd|th)?,?[-/ ])?(\d{4})$/i;

function midnight(year: number, month: number, day: number): number | null {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function parseDay(text: string, order: DateOrder): number | null {
  let parts = YEAR_FIRST.exec(text);
  // 2030.5 is a number, not a month.
  if (parts) return parts[2] === "." && !parts[4] ? null : midnight(+parts[1], +parts[3], +(parts[4] ?? 1));
  parts = YEAR_LAST.exec(text);
  if (parts) {
    const [day, month] = order === "dmy" ? [parts[1], parts[3]] : [parts[3], parts[1]];
    return midnight(+parts[4], +month, +day);
  }
  const named = text.replace(WEEKDAY, "");
  parts = DAY_THEN_NAME.exec(named);
  if (parts) return midnight(+parts[3], monthNamed(parts[2]), +parts[1]);
  parts = NAME_THEN_DAY.exec(named);
  return parts && midnight(+parts[3], monthNamed(parts[1]), +(parts[2] ?? 1));
}

function timeOfDay([, hours, minutes, seconds = "0", fraction = "0", half]: RegExpExecArray): number | null {
  if (+minutes > 59 || +seconds > 59 || (half && (+hours < 1 || +hours > 12))) return null;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hours;
  const time = ((hour * 60 + +minutes) * 60 + +seconds) * 1000 + Math.round(Number(`0.${fraction}`) * 1000);
  return time <= 86_400_000 ? time : null;
}

/** Reads a date in this order, where the order matters. */
function parseDateAs(text: string, order: DateOrder): number | null {
  if (text.length > LONGEST_DATE) return null;
  const compact = COMPACT.exec(text);
  if (compact) {
    const [, year, month, day, hours = "0", minutes = "00", seconds = "00"] = compact;
    return parseDateAs(`${year}-${month}-${day} ${hours}:${minutes}:${seconds}`, order);
  }
  const clock = TIME.exec(text);
  const day = parseDay(clock ? text.slice(0, clock.index) : text, order);
  const time = clock ? timeOfDay(clock) : 0;
  return day === null || time === null ? null : day + time;
}

/**
 * Reads a date, with or without a time, as milliseconds since 1970 on a clock with no zone. Gives null
 * if it is no date, or could be two and `order` is not given.
 *
 * @example
 * parseDate("3 Apr 2030 14:00") === Date.UTC(2030, 3, 3, 14);
 */
export function parseDate(text: string, order?: "dmy" | "mdy"): number | null {
  const trimmed = text.trim();
  if (order || !hasYearLast(trimmed)) return parseDateAs(trimmed, order ?? "dmy");
  const dayFirst = parseDateAs(trimmed, "dmy");
  const monthFirst = parseDateAs(trimmed, "mdy");
  // No country writes the month first with dots.
  if (/^\d+\./.test(trimmed)) return dayFirst ?? monthFirst;
  return dayFirst === null || monthFirst === null || dayFirst === monthFirst
    ? (dayFirst ?? monthFirst)
    : null;
}

export function hasYearLast(text: string): boolean {
  return /^\d{1,2}[-/.] ?\d/.test(text);
}

/** The only order in which the text is a date, if there is just one. */
export function orderShownBy(text: string): DateOrder | null {
  if (!hasYearLast(text)) return null;
  const dayFirst = parseDateAs(text, "dmy") !== null;
  return dayFirst === (parseDateAs(text, "mdy") !== null) ? null : dayFirst ? "dmy" : "mdy";
}

/** What to do about text that is nearly a date. */
export function dateHint(text: string): string {
  if (/:\d\d(?:\.\d+)? ?[-+]\d\d(?::?\d\d)?$/.test(text))
    return "Dates have no time zone here: remove the offset.";
  if (/^\d{1,2}[-/. ]\w{1,9}[-/. ]\d\d(?!\d)/.test(text)) return "Write the year with four digits.";
  if (/^\d{5}(?:[.,]\d+)?$/.test(text))
    return "If it is a spreadsheet's day number, format the column as dates.";
  return "Expected a date such as 2030-04-23 or 2030-04-23 14:00.";
}
