import { barRows, NEGLIGIBLE, onlyView, ranked, viewsBy } from "../page/bars";
import { ALARM, NEUTRAL, Palette } from "../page/colours";
import type { BarFigure, BarRow } from "../page/figure";
import type { Amount, RunTotals } from "./totals";

type Capacity = RunTotals["capacity"][number];

export const entityOf = ({ entity }: Amount): string => entity || "(system)";
const periodOf = ({ period }: Amount): string => period || "(all periods)";
export const categoryOf = ({ category }: RunTotals["costs"][number]): string => category;

/** What makes or stores power. A line's or a consumer's MW would only blur a sum of these. */
export function isPlant({ kind, unit }: Capacity): boolean {
  return unit === "MW" && kind !== "connection" && kind !== "consumer";
}

function byPeriod(title: string, unit: string, amounts: readonly Amount[], palette: Palette): BarFigure {
  const rows = barRows(amounts, periodOf, entityOf, (name) => palette.of(name));
  return { type: "bars", title, unit, keys: ["period", "entity"], views: onlyView(rows) };
}

/** Stacked by period where there are several, and else ranked by entity. */
function yearly(
  title: string,
  unit: string,
  amounts: readonly Amount[],
  { periods }: RunTotals,
  palette: Palette,
): BarFigure {
  if (periods.length > 1) return byPeriod(title, unit, amounts, palette);
  const rows = ranked(barRows(amounts, entityOf, entityOf, (name) => palette.of(name)));
  return { type: "bars", title, unit, keys: ["entity"], views: onlyView(rows) };
}

function capacityRow({ entity, value, invested }: Capacity, palette: Palette): BarRow {
  const colour = palette.of(entity);
  // What is retired in the period in which it is built is not in the total.
  const built = Math.min(invested, value);
  const parts = [
    { name: "existing", value: value - built, colour, pale: true },
    { name: "built in this period", value: built, colour },
  ];
  return {
    label: entity,
    parts: parts.filter((part) => Number.isFinite(part.value) && Math.abs(part.value) > NEGLIGIBLE),
  };
}

export function capacityFigures({ capacity, periods }: RunTotals, palette: Palette): BarFigure[] {
  const byEntity = (title: string, unit: string, keep: (row: Capacity) => boolean): BarFigure => ({
    type: "bars",
    title,
    unit,
    choice: "Period",
    keys: ["entity", "part"],
    views: viewsBy(capacity.filter(keep), periodOf, (rows) =>
      ranked(rows.map((row) => capacityRow(row, palette))),
    ),
  });
  const plants = periods.length > 1 ? capacity.filter(isPlant) : [];
  const built = plants.map((row) => ({ ...row, value: row.invested }));
  return [
    byPeriod("Capacity by period", "MW", plants, palette),
    byPeriod("Investment by period", "MW", built, palette),
    byEntity("Power capacity", "MW", ({ unit, kind }) => unit === "MW" && kind !== "connection"),
    byEntity("Storage capacity", "MWh", ({ unit }) => unit === "MWh"),
    byEntity("Transfer capacity", "MW", ({ unit, kind }) => unit === "MW" && kind === "connection"),
  ];
}

export function costFigures({ costs, periods }: RunTotals, palette: Palette): BarFigure[] {
  const categories = new Palette("categories");
  const money = { type: "bars", unit: "" } as const;
  const ofEntity = (name: string): string => (name === "(system)" ? NEUTRAL : palette.of(name));
  const ofCategory = (name: string): string => (name === "penalty" ? ALARM : categories.of(name));
  return [
    {
      ...money,
      title: "Cost by category",
      keys: ["category", "entity"],
      views: onlyView(ranked(barRows(costs, categoryOf, entityOf, ofEntity))),
    },
    {
      ...money,
      title: "Cost by entity",
      keys: ["entity"],
      views: onlyView(ranked(barRows(costs, entityOf, entityOf, ofEntity))),
    },
    {
      ...money,
      title: "Cost by period",
      keys: ["period", "category"],
      views: periods.length > 1 ? onlyView(barRows(costs, periodOf, categoryOf, ofCategory)) : [],
    },
  ];
}

export function energyFigures(totals: RunTotals, palette: Palette): BarFigure[] {
  return [
    yearly("Generation", "MWh a year", totals.generation, totals, palette),
    yearly("Emissions", "t CO₂ a year", totals.emissions, totals, palette),
    yearly("Unserved energy", "MWh a year", totals.unservedEnergy, totals, palette),
  ];
}

export function curtailmentFigure(
  amounts: readonly Amount[],
  totals: RunTotals,
  palette: Palette,
): BarFigure {
  return yearly("Curtailed energy", "MWh a year", amounts, totals, palette);
}
