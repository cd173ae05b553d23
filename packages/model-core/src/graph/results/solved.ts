import type { Solution } from "@gridloom/solver";
import type { Build, BuildOptions } from "../equations/build";
import type { VariableName } from "../equations/names";
import { expectedWeight } from "../equations/objective";
import { entryOf } from "../system/resolve";
import { type RepPeriod, riskWeight, type Site, type Subject, type System } from "../system/system";

/** One problem that was solved, with what it takes to write its equations again. */
export interface Piece {
  readonly system: System;
  readonly options: BuildOptions;
  readonly solution: Solution;
  /** How many of its timesteps count; the rest only look ahead. */
  readonly keptSteps: number;
}

/** The equations of the whole horizon with a value for each column, however many solves gave them. */
export interface Solved {
  readonly build: Build;
  readonly values: Float64Array;
  /** By row. Those of the nodes' balances and of risk are always filled in. */
  readonly duals: Float64Array | null;
  readonly pieces: readonly Piece[];
}

/** The units that a decision comes to; 0 where there is no such decision. */
export function unitsOf({ build, values }: Solved, name: VariableName, subject: Subject): number {
  const column = build.singles.get(name)?.get(subject);
  return column === undefined ? 0 : values[column] + 0;
}

/** How much the objective cares about a period, counting the scenarios that make up the risk. */
function marginalWeight({ system, riskRows }: Build, duals: Float64Array, period: RepPeriod): number {
  const expected = (1 - riskWeight(system)) * expectedWeight(system, period);
  return riskRows.reduce((sum, row, scenario) => sum + duals[row] * period.weights[scenario], expected);
}

/** A node's price per MWh in each timestep, not discounted; NaN in a period that has no weight. */
export function pricesAt({ build, duals }: Solved, site: Site): Float64Array | null {
  const rows = entryOf(build.balances, site);
  if (!duals || rows.partition.blocks.length === 0) return null;
  const weight = site.asset.yearWeight * marginalWeight(build, duals, site.period) * site.period.resolution;
  const prices = new Float64Array(site.period.axis.length);
  for (const { start, end, length, index } of rows.partition.blocks) {
    prices.fill(weight > 0 ? duals[rows.first + index] / (weight * length) : Number.NaN, start - 1, end);
  }
  return prices;
}
