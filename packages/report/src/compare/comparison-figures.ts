import { barRows, groupBy, onlyView, total } from "../page/bars";
import type { BarFigure, BarRow } from "../page/figure";
import type { Amount, RunTotals } from "../run/totals";
import { differs, type SolvedRun } from "./comparison";

export interface Quantity<T extends Amount> {
  readonly title: string;
  readonly unit: string;
  /** What a bar is split by. */
  readonly part: string;
  readonly amountsOf: (totals: RunTotals) => readonly T[];
  readonly nameOf: (amount: T) => string;
  readonly colourOf: (name: string) => string;
  /** Whether amounts of different periods may be added. */
  readonly addsUp?: boolean;
}

function changesFrom(baseline: BarRow, { label, parts }: BarRow): BarRow {
  const signed = [...parts, ...baseline.parts.map((part) => ({ ...part, value: -part.value }))];
  const changes = [...groupBy(signed, ({ name }) => name).values()]
    .filter(([own, other]) => differs(own.value, -(other?.value ?? 0)))
    .map((pair) => ({ ...pair[0], value: total(pair) }));
  return { label, parts: changes };
}

/** A bar for each run, and beside it the change from the first. */
export function comparisonFigures<T extends Amount>(
  runs: readonly SolvedRun[],
  quantity: Quantity<T>,
): BarFigure[] {
  const { title, unit, part, amountsOf, nameOf, colourOf, addsUp } = quantity;
  const periods = addsUp ? [""] : [...new Set(runs.flatMap(({ totals }) => totals.periods))];
  const views = periods.flatMap((period) => {
    const rows = runs
      .filter(({ totals }) => addsUp || totals.periods.includes(period))
      .map(({ name, totals }) => {
        const amounts = amountsOf(totals).filter((amount) => addsUp || amount.period === period);
        return barRows(amounts, () => name, nameOf, colourOf)[0] ?? { label: name, parts: [] };
      });
    return onlyView(rows, period);
  });
  const changes = views.flatMap(({ label, rows: [first, ...others] }) =>
    first.label === runs[0].name
      ? onlyView(
          others.map((row) => changesFrom(first, row)),
          label,
        )
      : [],
  );
  const common = { type: "bars", unit, choice: "Period", keys: ["run", part] } as const;
  return [
    { ...common, title, views },
    { ...common, title: `Change from ${runs[0]?.name}`, views: changes, signed: true },
  ];
}
