import { quote } from "@gridloom/diagnostics";
import { ascending, type ExpandedGraph, type GraphModel, groupBy, keyOf } from "../model/model";
import type { Lookup } from "../system/lookup";
import { hasTooManyTerms, type PartitionText, parsePartition } from "../time/partition-text";
import type { Checker } from "./checker";

/** Returns whether the model has a time structure that the other checks can work with. */
export function checkYears(checker: Checker, { rep_periods_data: periods }: GraphModel): boolean {
  const undated = periods.filter((row) => row.milestone_year == null);
  if (undated.length === 0 || undated.length === periods.length) return periods.length > 0;
  for (const row of undated) {
    const message = "Other representative periods have a year, so this one needs one too.";
    checker.error(row, { code: "missing-value", column: "milestone_year", message });
  }
  return false;
}

/** The last period of each scenario, by year. */
export function timeframeLengths({ rep_periods_mapping }: ExpandedGraph): Map<number, number[]> {
  const years = [...groupBy(rep_periods_mapping, (row) => row.milestone_year)].map(([year, rows]) => {
    const scenarios = [...groupBy(rows, (row) => row.scenario).values()];
    const lengths = scenarios.map((own) => own.reduce((last, row) => Math.max(last, row.period), 0));
    return [year, ascending(lengths)] as const;
  });
  return new Map(years);
}

const EXAMPLES = { uniform: "3", explicit: "3;3;4;2", math: "2x3+1x4+1x2" };

function coversExactly(
  checker: Checker,
  row: PartitionText,
  length: number,
  whole: string,
  steps: string,
): boolean {
  const text = quote(row.partition);
  const report = (message: string, hint?: string): false => {
    checker.error(row, { code: "invalid-partition", column: "partition", message, hint });
    return false;
  };
  if (hasTooManyTerms(row, length))
    return report(`${text} has more blocks than the ${length} ${steps} of ${whole}.`);
  const runs = parsePartition(row, length);
  if (!runs) {
    const hint = `Expected whole numbers above 0, as in ${EXAMPLES[row.specification]}.`;
    return report(`${text} does not fit the specification ${row.specification}.`, hint);
  }
  if (!Number.isInteger(runs[0].count))
    return report(`${text} does not divide the ${length} ${steps} of ${whole}.`);
  const covered = runs.reduce((sum, { count, size }) => sum + count * size, 0);
  return covered === length || report(`${text} covers ${covered} ${steps}, but ${whole} has ${length}.`);
}

/** Reports the partitions that do not fit, and returns the model without them. */
export function checkPartitions(checker: Checker, lookup: Lookup): ExpandedGraph {
  const { graph } = lookup;
  const fitsPeriod = (row: PartitionText & { milestone_year: number; rep_period: number }): boolean => {
    const { num_timesteps } = lookup.get("rep_periods_data", row.milestone_year, row.rep_period);
    return coversExactly(checker, row, num_timesteps, `period ${row.rep_period}`, "timesteps");
  };
  const lengths = timeframeLengths(graph);
  return {
    ...graph,
    assets_rep_periods_partitions: graph.assets_rep_periods_partitions.filter(fitsPeriod),
    flows_rep_periods_partitions: graph.flows_rep_periods_partitions.filter(fitsPeriod),
    assets_timeframe_partitions: graph.assets_timeframe_partitions.filter((row) =>
      (lengths.get(row.milestone_year) ?? []).every((length) =>
        coversExactly(checker, row, length, "the timeframe", "periods"),
      ),
    ),
  };
}

export function checkRepPeriods(checker: Checker, graph: ExpandedGraph): void {
  const mapped = new Set(graph.rep_periods_mapping.map((row) => keyOf(row.milestone_year, row.rep_period)));
  for (const row of graph.rep_periods_data) {
    if (row.resolution === 0) {
      const message = "0 is out of range: expected more than 0.";
      checker.error(row, { code: "out-of-range", column: "resolution", message });
    }
    if (mapped.has(keyOf(row.milestone_year, row.rep_period))) continue;
    checker.error(row, {
      code: "unmapped-rep-period",
      column: "rep_period",
      message: `Representative period ${row.rep_period} stands for no period of the timeframe.`,
      hint: "Give it a row in the mapping; its weight may be 0.",
    });
  }
}

const WEIGHT_TOLERANCE = 1e-3;

/** The older layouts' manual wants a period's weights to add up to at most 1; the current one does not. */
export function checkWeights(checker: Checker, { layout, rep_periods_mapping }: ExpandedGraph): void {
  if (layout === "v0.22") return;
  const heavy = [
    ...groupBy(rep_periods_mapping, (row) => keyOf(row.milestone_year, row.scenario, row.period)).values(),
  ]
    .map((rows) => ({ row: rows[0], total: rows.reduce((sum, { weight }) => sum + weight, 0) }))
    .filter(({ total }) => total > 1 + WEIGHT_TOLERANCE);
  if (heavy.length === 0) return;
  const [{ row, total }] = heavy;
  const others = heavy.length > 1 ? `, and those of ${heavy.length - 1} others to more than 1` : "";
  checker.warning(row, {
    code: "heavy-period",
    column: "weight",
    message: `The weights of period ${row.period} add up to ${Number(total.toPrecision(7))}${others}.`,
    hint: "Costs and seasonal levels count a period that many times.",
  });
}

export function checkScenarios(checker: Checker, graph: ExpandedGraph): void {
  const { stochastic_scenario: scenarios, rep_periods_mapping: mapping } = graph;
  const total = scenarios.reduce((sum, { probability }) => sum + probability, 0);
  if (scenarios.length > 0 && Math.abs(total - 1) > WEIGHT_TOLERANCE) {
    const message = `The probabilities add up to ${Number(total.toPrecision(7))}, not 1.`;
    checker.error(scenarios[0], { code: "invalid-probabilities", column: "probability", message });
  }
  const [listed, mapped] = [scenarios, mapping].map((rows) => new Set(rows.map(({ scenario }) => scenario)));
  const report = { code: "unknown-scenario", column: "scenario" };
  for (const [scenario, [row]] of groupBy(mapping, (entry) => entry.scenario)) {
    if (!listed.has(scenario))
      checker.error(row, { ...report, message: `Scenario ${scenario} has no probability.` });
  }
  for (const row of [...scenarios, ...graph.assets_timeframe_profiles]) {
    if (mapped.has(row.scenario)) continue;
    checker.warning(row, { ...report, message: `Scenario ${row.scenario} has no periods in the mapping.` });
  }
}

export function checkSettings(checker: Checker, graph: ExpandedGraph): void {
  const [settings] = graph.model_parameters;
  const [first] = ascending(graph.rep_periods_data.map((row) => row.milestone_year));
  if (settings.discount_year > first) {
    const message = `${settings.discount_year} is after the first milestone year, ${first}.`;
    checker.error(settings, { code: "out-of-range", column: "discount_year", message });
  }
  if (settings.risk_aversion_weight_lambda > 0 && settings.risk_aversion_confidence_level_alpha === 1) {
    const message = "1 is out of range: expected less than 1.";
    checker.error(settings, {
      code: "out-of-range",
      column: "risk_aversion_confidence_level_alpha",
      message,
    });
  }
}
