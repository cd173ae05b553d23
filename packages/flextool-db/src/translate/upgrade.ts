import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import { type RawValue, type SourceEntity, type SourceValue, UnusableValue } from "../source";
import { flagOf } from "./convert-value";

/** Before data version 11 two arrays switched tables on and off: each switch, and the items that meant it. */
const OUTPUT_ARRAYS = new Map([
  [
    "enable_optional_outputs",
    {
      setting: "yes",
      switches: {
        output_ramp_envelope: ["ramp_envelope"],
        output_unit__node_ramp_t: ["unit__node_ramp_t"],
        output_connection_flow_separate: ["connection_flow_separate", "connection_flow_one_direction"],
      },
    },
  ],
  [
    "disable_optional_outputs",
    {
      setting: "no",
      switches: {
        output_unit__node_flow_t: ["unit_flow_t", "unit__node_flow_t"],
        output_connection__node__node_flow_t: ["connection_flow_t", "connection__node__node_flow_t"],
      },
    },
  ],
]);

function itemsOf(value: RawValue): readonly RawValue[] {
  return typeof value === "object" && value !== null && "values" in value ? value.values : [value];
}

/** An entity's values, with each old array of outputs as the switches that replaced it. */
export function currentValues({ values }: SourceEntity): SourceValue[] {
  return values.flatMap((value) => {
    if (value.parameter === "is_active") return [];
    const array = OUTPUT_ARRAYS.get(value.parameter);
    if (!array) return [value];
    // Every switch gets a value, if only null, since an array replaces that of a lower alternative as a whole.
    return Object.entries(array.switches).map(([parameter, items]) => ({
      ...value,
      parameter,
      load: () =>
        itemsOf(value.load()).some((item) => items.includes(item as string)) ? array.setting : null,
    }));
  });
}

/** An entity's activity by alternative. The parameter `is_active` of older files overrides a stored row. */
export function currentActivity(entity: SourceEntity, faults: DiagnosticList): Map<string, boolean> {
  const activity = new Map(entity.activity.map(({ alternative, active }) => [alternative, active]));
  for (const { parameter, alternative, load, origin } of entity.values) {
    if (parameter !== "is_active") continue;
    try {
      const value = load();
      activity.set(alternative, typeof value !== "object" && flagOf(value) === true);
    } catch (error) {
      if (!(error instanceof UnusableValue)) throw error;
      const place = {
        ...origin,
        entity: `${entity.class.name} ${entity.names.map(quote).join(", ")}`,
        column: parameter,
      };
      faults.error(error.code, error.message, { place, hint: error.hint });
    }
  }
  return activity;
}
