import { didYouMean, nearestName, quote } from "@gridloom/diagnostics";
import type { NetworkParameter } from "../input/declaration";
import { isSequence, type Mapping, toKeyed } from "../input/keyed";
import { CLASSES, entitiesOf, identityFields } from "../scenarios/entities";
import { TIME_CLASSES } from "./check-time";
import { expectedShapes, isMapping } from "./check-value";
import type { CheckContext, Reporter } from "./context";
import type { ModelTime } from "./model-time";

/** Giving these for only some periods or steps is the usual way to say "no limit" or "none" in the rest. */
const SPARSE =
  /^(invest|retire)_(min|max)_period$|^cumulative_min|^(min|max)_(instant|cumulative)_flow$|^storage_state_ref/;

/** These matter only where capacity is decided. */
const FOR_INVESTMENT =
  /^(invest_cost|salvage_value|interest_rate|lifetime|cumulative_max_capacity|(penalty_)?capacity_margin)$/;

/** Checks that maps by period or step name the model's periods or steps, and cover those that it uses. */
export function checkKeys(context: CheckContext): void {
  if (!context.time.isKnown) return;
  const gaps = new StepGaps(context.time);
  for (const [className, { parameters }] of CLASSES) {
    if (TIME_CLASSES.includes(className)) continue;
    for (const entity of entitiesOf(context.model, className)) {
      for (const [name, value] of Object.entries(entity)) {
        if (typeof value !== "object" || identityFields(className).includes(name)) continue;
        const parameter = parameters[name];
        if (!parameter.shapes.includes("period")) continue;
        const series = {
          name,
          parameter,
          report: context.about(className, entity),
          time: context.time,
          gaps,
        };
        if (isSequence(value)) checkLength(series, value.length);
        else if (isMapping(value)) checkMap(series, value);
      }
    }
  }
}

interface Series {
  readonly name: string;
  readonly parameter: NetworkParameter;
  readonly report: Reporter;
  readonly time: ModelTime;
  readonly gaps: StepGaps;
}

function checkLength({ name, report, time }: Series, length: number): void {
  if (length === time.stepCount) return;
  report.error("wrong-length", name, `The list has ${length} values, but there are ${time.stepCount} steps.`);
}

function checkMap(series: Series, mapping: Mapping<unknown>): void {
  const { name, parameter, report, time } = series;
  const { keys, values } = toKeyed(mapping);
  if (isMapping(values[0])) {
    checkBranches(series, keys);
    return;
  }
  const index = time.indexOf(mapping);
  if (index === null) {
    const found =
      keys.length === 0 ? "The map is empty" : `No key, such as ${quote(keys[0])}, names a period or step`;
    const nearest =
      keys.length === 0
        ? null
        : nearestName(keys[0], [...time.periods, ...time.timelines.map(({ stepNames }) => stepNames[0])]);
    report.warning("unknown-keys", name, `${found}, so ${fallback(parameter)}.`, suggestion(nearest));
  } else if (!parameter.shapes.includes(index)) {
    report.error("invalid-shape", name, `The value is a map by step. ${expectedShapes(parameter)}`);
  } else if (index === "period") {
    checkPeriods(series, keys);
  } else if (!SPARSE.test(name)) {
    checkSteps(series, keys);
  }
}

function checkBranches({ name, parameter, report, time }: Series, keys: readonly string[]): void {
  if (keys.some((key) => time.branches.includes(key))) return;
  const hint =
    time.branches.length === 0 ? "No solve has stochastic_branches." : didYouMean(keys[0], time.branches);
  report.warning(
    "unknown-keys",
    name,
    `No key, such as ${quote(keys[0])}, names a branch, so ${fallback(parameter)}.`,
    hint,
  );
}

function checkPeriods({ name, parameter, report, time }: Series, keys: readonly string[]): void {
  const needed = FOR_INVESTMENT.test(name) ? time.investPeriods : time.periods;
  const missing = needed.filter((period) => !keys.includes(period));
  const strays = keys.filter((key) => !time.namedPeriods.has(key));
  if (missing.length === 0 || (SPARSE.test(name) && strays.length === 0)) return;
  const stray = nearestName(missing[0], strays);
  report.warning(
    "missing-period",
    name,
    `There is no value for ${missing.slice(0, 5).map(quote).join(", ")}${missing.length > 5 ? " and more" : ""}, so ${fallback(parameter)} there.`,
    stray === null
      ? "Values are not carried from one period to the next."
      : `The key ${quote(stray)} is not a period.`,
  );
}

function checkSteps({ name, parameter, report, gaps }: Series, keys: readonly string[]): void {
  const missing = gaps.of(keys);
  if (missing.length === 0) return;
  const which = `${missing.length} of the steps in use, from ${quote(missing[0])}`;
  report.warning("missing-steps", name, `There is no value for ${which}, so ${fallback(parameter)} there.`);
}

function fallback(parameter: NetworkParameter): string {
  return parameter.default === null
    ? "the parameter is absent"
    : `the default, ${parameter.default}, applies`;
}

function suggestion(name: string | null): string | undefined {
  return name === null ? undefined : `Did you mean ${quote(name)}?`;
}

/** The steps in use that a series lacks, worked out once for series that share their keys. */
class StepGaps {
  readonly #known = new Map<readonly string[], readonly string[]>();

  constructor(private readonly time: ModelTime) {}

  of(keys: readonly string[]): readonly string[] {
    const missing = this.#known.get(keys) ?? this.#find(keys);
    this.#known.set(keys, missing);
    return missing;
  }

  #find(keys: readonly string[]): string[] {
    // Most series list the steps in the timeline's order, which needs no index.
    const displaced = new Set<string>();
    for (const { timeline, runs } of this.time.timesets) {
      for (const { start, end } of runs) {
        for (let at = start; at < end; at++)
          if (keys[at] !== timeline.stepNames[at]) displaced.add(timeline.stepNames[at]);
      }
    }
    if (displaced.size > 0) for (const key of keys) displaced.delete(key);
    return [...displaced];
  }
}
