import { InputError, quote } from "@gridloom/diagnostics";
import type { GrafCalendar, GrafHeader, StageType } from "./header";
import { LATEST_YEAR } from "./limits";

// PSR's year always has 365 days, so times are worked out within such a year and only then named.
const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const YEAR_HOURS = 8760;

export const STEPS_PER_HOUR = [1, 2, 3, 4, 6, 12];

interface Periods {
  readonly perYear: number;
  /** The hour of the year at which a period starts, both counted from 0. */
  start(period: number): number;
}

function ofHours(hours: number): Periods {
  return { perYear: Math.floor(YEAR_HOURS / hours), start: (period) => period * hours };
}

function ofMonths(months: number): Periods {
  return { perYear: 12 / months, start: (period) => 24 * MONTH_STARTS[period * months] };
}

const PERIODS: Record<Exclude<StageType, "unknown">, Periods> = {
  hour: ofHours(1),
  day: ofHours(24),
  week: ofHours(168),
  "four-weeks": ofHours(672),
  month: ofMonths(1),
  "two-months": ofMonths(2),
  quarter: ofMonths(3),
  "four-months": ofMonths(4),
  "half-year": ofMonths(6),
  year: ofMonths(12),
  decade: { perYear: 1, start: (period) => period * 10 * YEAR_HOURS },
};

/** Null for the unknown stage type. */
export function stagesPerYear(stageType: StageType): number | null {
  return stageType === "unknown" ? null : PERIODS[stageType].perYear;
}

/** Whether stages can be given dates. */
function isDated({ stageType, initialStage, initialYear }: GrafCalendar): boolean {
  return stageType !== "unknown" && initialStage >= 1 && initialYear >= 1 && initialYear <= LATEST_YEAR;
}

function periodsOf({ stageType }: GrafCalendar): Periods {
  if (stageType !== "unknown") return PERIODS[stageType];
  throw new InputError("no-calendar", "The stage type is unknown, so stages have no dates or lengths.");
}

/** The year in which a stage starts, and its period of that year, counted from 1. */
export function stagePeriod(calendar: GrafCalendar, stage: number): { year: number; period: number } {
  const { perYear } = periodsOf(calendar);
  const elapsed = stage + calendar.initialStage - 2;
  const cycles = Math.floor(elapsed / perYear);
  const years = calendar.stageType === "decade" ? 10 * cycles : cycles;
  return { year: calendar.initialYear + years, period: elapsed - cycles * perYear + 1 };
}

/** The hours in a stage. February always has 672. */
export function stageHours(calendar: GrafCalendar, stage: number): number {
  const { start } = periodsOf(calendar);
  const { period } = stagePeriod(calendar, stage);
  return start(period) - start(period - 1);
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** The time `minutes` after a stage starts, as `2030-01-01T00:00:00`. */
function timeInStage(calendar: GrafCalendar, stage: number, minutes: number): string {
  const start = stagePeriod(calendar, stage);
  const elapsed = 60 * periodsOf(calendar).start(start.period - 1) + minutes;
  const year = start.year + Math.floor(elapsed / (60 * YEAR_HOURS));
  if (!isDated(calendar) || !Number.isInteger(stage) || year < 1 || year > LATEST_YEAR) {
    const { initialStage, initialYear } = calendar;
    throw new InputError(
      "no-calendar",
      `Stage ${stage} has no date, with stage 1 in period ${initialStage} of the year ${initialYear}.`,
    );
  }
  const day = Math.floor(elapsed / 1440) % 365;
  const month = MONTH_STARTS.findLastIndex((first) => first <= day);
  const date = `${String(year).padStart(4, "0")}-${twoDigits(month + 1)}-${twoDigits(day - MONTH_STARTS[month] + 1)}`;
  return `${date}T${twoDigits(Math.floor(elapsed / 60) % 24)}:${twoDigits(elapsed % 60)}:00`;
}

/**
 * When a stage starts, with no time zone.
 *
 * @example
 * stageDate({ stageType: "week", initialStage: 52, initialYear: 2030 }, 2); // "2031-01-01T00:00:00"
 */
export function stageDate(calendar: GrafCalendar, stage: number): string {
  return timeInStage(calendar, stage, 0);
}

/** The stage that holds a date, which is written `2030-03-01` or `2030-03-01T12:00`. */
export function stageAt(calendar: GrafCalendar, date: string): number {
  const { perYear, start } = periodsOf(calendar);
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):[0-5]\d(?::[0-5]\d)?)?$/.exec(date) ?? [];
  const [year, month, day, hour] = [parts[1], parts[2], parts[3], parts[4] ?? 0].map(Number);
  const isLeapDay = month === 2 && day === 29 && new Date(Date.UTC(year, 1, 29)).getUTCDate() === 29;
  if (!isLeapDay && !(day >= 1 && day <= MONTH_STARTS[month] - MONTH_STARTS[month - 1] && hour < 24)) {
    throw new InputError("bad-date", `${quote(date)} is not a date such as 2030-03-01.`);
  }
  const hourOfYear = 24 * (MONTH_STARTS[month - 1] + (isLeapDay ? 27 : day - 1)) + hour;
  if ((isLeapDay && perYear > 12) || hourOfYear >= start(perYear)) {
    throw new InputError("date-in-no-stage", `${date} is in no ${calendar.stageType} stage.`, {
      hint: "The calendar has no 29 February, and a year of weeks ends on 30 December.",
    });
  }
  let period = 1;
  while (start(period) <= hourOfYear) period++;
  const years = year - calendar.initialYear;
  const cycles = calendar.stageType === "decade" ? Math.floor(years / 10) : years;
  return cycles * perYear + period - calendar.initialStage + 1;
}

type StageBlocks = GrafCalendar & Pick<GrafHeader, "firstStage" | "blocks">;

/** The steps an hour at which every stage's blocks fill it exactly, or null if there is no such number. */
export function stepsThatFit(layout: StageBlocks): number | null {
  if (layout.stageType === "unknown") return null;
  const stepsIn = (index: number): number =>
    layout.blocks[index] / stageHours(layout, layout.firstStage + index);
  const steps = stepsIn(0);
  return STEPS_PER_HOUR.includes(steps) && layout.blocks.every((_, index) => stepsIn(index) === steps)
    ? steps
    : null;
}

/** When a record starts. Only the blocks of an hourly file follow one another in time. */
export function recordDate(header: GrafHeader, stage: number, block: number): string {
  if (!header.hourly || block === 1) return stageDate(header, stage);
  if (header.stepsPerHour === null) {
    throw new InputError("no-calendar", "The block counts do not fit the calendar, so blocks have no times.");
  }
  return timeInStage(header, stage, ((block - 1) * 60) / header.stepsPerHour);
}
