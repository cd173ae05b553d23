import { nearestName, quote } from "@gridloom/diagnostics";
import type { NetworkParameter } from "../input/declaration";
import { isSequence, type Mapping, toKeyed } from "../input/keyed";
import { CLASSES, entitiesOf, identityFields } from "../scenarios/entities";
import { expectedShapes, isMapping } from "./check-value";
import type { CheckContext, Reporter } from "./context";
import type { ModelTime } from "./model-time";

/** Planning checks the maps of these classes. */
const TIME_CLASSES = ["model", "solve", "timeline", "timeset"];

/** Giving these for only some periods or steps is the usual way to say "no limit" or "none" in the rest. */
const SPARSE =
  /^(invest|retire)_(min|max)_period$|^cumulative_min|^(min|max)_(instant|cumulative)_flow$|^storage_state_ref/;

/** These matter only where capacity is decided. */
const FOR_INVESTMENT =
  /^(invest_cost|salvage_value|interest_rate|lifetime|cumulative_max_capacity|(penalty_)?capacity_margin)$/;

/** Checks that maps by period or step name the model's periods or steps, and cover those that it uses. */
export function checkKeys(context: CheckContext): void {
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
  if (length === time.steps.size || time.steps.size === 0) return;
  report.error(
    "wrong-length",
    name,
    `The list has ${length} values, but there are ${time.steps.size} steps.`,
  );
}

function checkMap(series: Series, mapping: Mapping<unknown>): void {
  const { name, parameter, report, time } = series;
  const { keys, values } = toKeyed(mapping);
  if (isMapping(values[0])) return;
  const index = time.indexOf(mapping);
  if (index === null) {
    const found =
      keys.length === 0 ? "The map is empty" : `No key, such as ${quote(keys[0])}, names a period or step`;
    const nearest =
      keys.length === 0 ? null : nearestName(keys[0], [...time.periods, ...time.usedSteps.slice(0, 100)]);
    report.warning("unknown-keys", name, `${found}, so ${fallback(parameter)}.`, suggestion(nearest));
  } else if (!parameter.shapes.includes(index)) {
    report.error("invalid-shape", name, `The value is a map by step. ${expectedShapes(parameter)}`);
  } else if (index === "period") {
    checkPeriods(series, keys);
  } else if (!SPARSE.test(name)) {
    checkSteps(series, keys);
  }
}

function checkPeriods({ name, parameter, report, time }: Series, keys: readonly string[]): void {
  const needed = FOR_INVESTMENT.test(name) ? time.investPeriods : time.periods;
  const missing = needed.filter((period) => !keys.includes(period));
  const strays = keys.filter((key) => !time.knownPeriods.has(key));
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

function checkSteps({ name, parameter, report, time, gaps }: Series, keys: readonly string[]): void {
  const missing = gaps.of(keys);
  if (missing.length === 0) return;
  const which = `${missing.length} of the ${time.usedSteps.length} steps in use, from ${quote(missing[0])}`;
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
    let missing = this.#known.get(keys);
    if (!missing) {
      // Most series list the steps in the timeline's order, which needs no index.
      missing = this.time.usedSteps.filter((step) => keys[this.time.steps.get(step) ?? -1] !== step);
      const given = new Set(missing.length > 0 ? keys : []);
      missing = missing.filter((step) => !given.has(step));
      this.#known.set(keys, missing);
    }
    return missing;
  }
}
