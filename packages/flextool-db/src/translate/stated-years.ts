import type { Diagnostic } from "@gridloom/diagnostics";
import { entityLabel, type NetworkModel, timelineSteps } from "@gridloom/model-core/network";
import { UnusableValue } from "../source";
import type { StoredValue } from "./stored-value";

/** Every file before data version 25 has this parameter of a timeline. It is now computed from the steps. */
export const STATED_YEARS = "timeline_duration_in_years";

const HOURS_A_YEAR = 8760;

/** Allows for a leap day, and for a figure typed with three digits. */
const TOLERANCE = 0.005;

function numberIn(value: StoredValue | undefined): number {
  try {
    return Number(value?.source.load() ?? Number.NaN);
  } catch (error) {
    if (error instanceof UnusableValue) return Number.NaN;
    throw error;
  }
}

/** Warns where leaving out the stated length changes an inflow. `find` gives it for a timeline's label. */
export function checkStatedYears(
  model: NetworkModel,
  find: (label: string) => StoredValue | undefined,
): Diagnostic[] {
  if (!model.node?.some(({ inflow_method }) => inflow_method === "scale_in_proportion")) return [];
  return timelineSteps(model).flatMap(({ values }, position): Diagnostic[] => {
    const stated = find(entityLabel("timeline", model.timeline?.[position] ?? {}));
    const years = Array.from(values).reduce((sum, hours) => sum + hours, 0) / HOURS_A_YEAR;
    if (!stated || !(Math.abs(numberIn(stated) / years - 1) > TOLERANCE)) return [];
    const message = `It has no effect: scale_in_proportion uses the length of the steps, ${years.toPrecision(3)} years.`;
    return [{ severity: "warning", code: "no-effect", message, place: stated.place }];
  });
}
