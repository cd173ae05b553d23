import { quote } from "@gridloom/diagnostics";
import { entriesOf } from "../input/keyed";
import type { Outline } from "./outlines";
import { listed, type Planning, placeOf } from "./planning";
import type { Timesets } from "./timesets";
import type { Period } from "./window";

/** Empty if the solve has no `years_represented`. It may hold periods of other solves. */
function yearsOf({ settings: { years_represented: years }, timesets }: Outline): Map<string, number> {
  if (typeof years === "number") return new Map([...timesets.keys()].map((period) => [period, years]));
  return new Map(entriesOf(years ?? undefined));
}

/** When each period begins, counting those that earlier solves decided anything in and then the solve's own. */
export function yearAxis(outline: Outline, earlier: readonly Outline[]): Map<string, number> {
  const own = yearsOf(outline);
  const lengths = new Map<string, number>();
  const add = (period: string, years: number): void => {
    if (!lengths.has(period)) lengths.set(period, years);
  };
  for (const solve of earlier) {
    const years = yearsOf(solve);
    const decided = new Set([
      ...solve.realized_periods,
      ...solve.invest_periods,
      ...solve.fix_storage_periods,
      ...solve.realized_invest_periods,
    ]);
    for (const period of solve.timesets.keys()) {
      if (decided.has(period)) add(period, years.get(period) ?? own.get(period) ?? 1);
    }
  }
  for (const [period, years] of own) add(period, years);
  for (const period of outline.timesets.keys()) add(period, 1);
  return startsOf(lengths);
}

function startsOf(lengths: Iterable<readonly [string, number]>): Map<string, number> {
  const starts = new Map<string, number>();
  let year = 0;
  for (const [period, years] of lengths) {
    starts.set(period, year);
    year += years;
  }
  return starts;
}

/** The worth at year 0 of 1 a year, paid from `start` for `years`. A last part of a year pays its share. */
function presentValue(start: number, years: number, rate: number): number {
  const whole = Math.floor(years);
  const factor = 1 / (1 + rate);
  const wholeYears = rate === 0 ? whole : (1 - factor ** whole) / (1 - factor);
  return factor ** start * (wholeYears + (years - whole) * factor ** whole);
}

function discountFactors(
  { years, year, yearInSolve }: Pick<Period, "years" | "year" | "yearInSolve">,
  { settings, kept }: Planning,
): Pick<Period, "operationsFactor" | "investmentFactor"> {
  const { discount_rate: rate, discount_offset_investment, discount_offset_operations } = settings;
  const start = kept.coarseInvestmentDiscounting ? yearInSolve : year;
  return {
    operationsFactor: presentValue(start + discount_offset_operations, years, rate),
    investmentFactor: kept.coarseInvestmentDiscounting
      ? years * (1 + rate) ** -(start + discount_offset_investment)
      : presentValue(start + discount_offset_investment, years, rate),
  };
}

function checkYears(outline: Outline, years: ReadonlyMap<string, number>, { model, faults }: Planning): void {
  const place = placeOf("solve", outline.settings, "years_represented");
  const periods = [...outline.timesets.keys()];
  if (years.size === 0) {
    const entities = [...(model.unit ?? []), ...(model.connection ?? []), ...(model.node ?? [])];
    const canInvest = entities.some(({ invest_method = "not_allowed" }) => invest_method !== "not_allowed");
    const late = periods.slice(1).find((period) => outline.invest_periods.includes(period));
    if (!canInvest || late === undefined) return;
    const message = `Investing in ${quote(late)}, which is not the first period, needs the years of each period.`;
    faults.error("missing-years", message, { place });
    return;
  }
  const missing = periods.filter((period) => !(Number(years.get(period)) > 0));
  if (missing.length > 0) {
    faults.error("missing-years", `No years above 0 are given for ${listed(missing)}.`, {
      place,
      hint: "Give them for all the solve's periods, or for none.",
    });
  } else if (
    [...years.keys()].filter((key) => outline.timesets.has(key)).some((key, i) => key !== periods[i])
  ) {
    faults.warning("periods-out-of-order", "The periods are in another order here than in period_timeset.", {
      place,
    });
  }
}

export function makePeriods(
  outline: Outline,
  axis: ReadonlyMap<string, number>,
  timesets: Timesets,
  planning: Planning,
): Period[] {
  const years = yearsOf(outline);
  checkYears(outline, years, planning);
  const starts = startsOf([...years].filter(([period]) => outline.timesets.has(period)));
  return [...outline.timesets].flatMap(([name, timesetName]) => {
    const timeset = timesets.get(timesetName);
    if (!timeset) return [];
    const span = {
      years: years.get(name) ?? 1,
      year: axis.get(name) ?? 0,
      yearInSolve: starts.get(name) ?? 0,
    };
    const invests = outline.invest_periods.includes(name);
    return {
      name,
      timeset,
      ...span,
      ...(years.size > 0 ? discountFactors(span, planning) : { operationsFactor: 1, investmentFactor: 1 }),
      isRealized: outline.realized_periods.includes(name),
      invests,
      realizesInvestment: invests && outline.realized_invest_periods.includes(name),
      fixesStorage: outline.fix_storage_periods.includes(name),
    };
  });
}
