import { type NetworkClass, networkParameters } from "@gridloom/model-core/network";

export const CLASSES: ReadonlyMap<string, NetworkClass> = new Map(Object.entries(networkParameters));

/** Before data version 25, this class said which timeline a timeset is taken from. */
export const TIMESET_LINK = "timeblockSet__timeline";

/** Names that were right in an earlier data version, and so deserve no remark. */
const FORMER_NAMES = new Set([
  "timeblockSet",
  TIMESET_LINK,
  "block_duration",
  "period_timeblockSet",
  "bind_within_timeblock",
]);

/** Ignores case, and how many underscores or spaces part the words. */
export function loosely(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[_\s]+/g, "_");
}

const OTHER_CLASS_NAMES = new Map([
  ["timeblockset", "timeset"],
  ["timeset_timeline", TIMESET_LINK],
  ["group_node_unit", "group__unit__node"],
]);

/** Former names, and the spellings of FlexTool's manual. */
const OTHER_PARAMETER_NAMES = new Map([
  ["block_duration", "timeset_duration"],
  ["period_timeblockset", "period_timeset"],
  ["storage_bind_method", "storage_binding_method"],
  ["bind_storage_method", "storage_binding_method"],
  ["storage_method", "storage_binding_method"],
  ["fix_start_end_method", "storage_start_end_method"],
  ["storage_state_start_end_method", "storage_start_end_method"],
  ["invest_realized_periods", "realized_invest_periods"],
  ["realised_invest_periods", "realized_invest_periods"],
  ["realised_periods", "realized_periods"],
  ["fix_storage_period", "fix_storage_periods"],
  ["contains_solve", "contains_solves"],
  ["rolling_jump", "rolling_solve_jump"],
  ["rolling_horizon", "rolling_solve_horizon"],
  ["peak_flow", "peak_inflow"],
  ["upward_penalty", "penalty_up"],
  ["downward_penalty", "penalty_down"],
  ["input_coefficient", "coefficient"],
  ["output_coefficient", "coefficient"],
  ["available_periods", "periods_available"],
  ["discount_offset_investments", "discount_offset_investment"],
  ["reserve_penalty", "penalty_reserve"],
  ["availablity", "availability"],
]);

/** Each counts only for a parameter that has the choice it stands for. */
const OTHER_CHOICE_NAMES = new Map([
  ["bind_within_timeblock", "bind_within_timeset"],
  ["bind_with_timeblock", "bind_within_timeset"],
  ["start", "fix_start"],
  ["fix_value", "use_reference_value"],
  ["fix_quantity", "use_reference_value"],
  ["fix_price", "use_reference_price"],
  ["no", "fix_nothing"],
  ["scale_to_annual", "scale_to_annual_flow"],
  ["scale_in_proprotion", "scale_in_proportion"],
  ["exact", "fixed"],
  ["equal", "fixed"],
  ["no_losses_no_variables", "no_losses_no_variable_cost"],
  ["reqular", "regular"],
  ["lesser_than", "less_than"],
]);

function match(name: string, valid: readonly string[], others: ReadonlyMap<string, string>): string | null {
  if (valid.includes(name)) return name;
  const loose = loosely(name);
  return (
    valid.find((candidate) => loosely(candidate) === loose) ??
    valid.find((candidate) => candidate === others.get(loose)) ??
    null
  );
}

export function classNamed(name: string): string | null {
  return match(name, [...CLASSES.keys(), TIMESET_LINK], OTHER_CLASS_NAMES);
}

export function parameterNamed(name: string, { parameters }: NetworkClass): string | null {
  return Object.hasOwn(parameters, name) ? name : match(name, Object.keys(parameters), OTHER_PARAMETER_NAMES);
}

export function choiceNamed(name: string, choices: readonly string[]): string | null {
  return match(name, choices, OTHER_CHOICE_NAMES);
}

/** Whether FlexTool itself would fail to understand `written` as `meant`. */
export function isMisspelling(written: string, meant: string): boolean {
  return written !== meant && !FORMER_NAMES.has(written) && written !== "no";
}

export function readAsMessage(written: string, meant: string): string {
  return `${JSON.stringify(written)} is read as "${meant}", the only spelling that FlexTool itself understands.`;
}
