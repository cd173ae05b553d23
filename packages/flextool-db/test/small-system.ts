import { InputError } from "@gridloom/diagnostics";
import { toKeyed } from "@gridloom/model-core/network";
import { readFlexTool } from "../src";
import { map, type SpineContents, writeSpine } from "./spine-file";

/** A town with two hours of demand and a gas plant, plus whatever `more` adds. */
export function smallDatabase(more: SpineContents = {}) {
  const isOld = more.schema === "object";
  return writeSpine({
    ...more,
    values: [
      ["timeline day", "timestep_duration", map({ t1: 1, t2: 1 })],
      ["node town", "has_balance", "yes"],
      ["node town", "inflow", map({ t1: -80, t2: -120 })],
      ["unit gas", "existing", 150],
      ["unit__outputNode gas town", "other_operational_cost", 50],
      ...(isOld ? ["node town", "unit gas"].map((entity) => [entity, "is_active", "yes"]) : []),
      ...(more.values ?? []),
    ],
    activity: isOld ? [] : [["node town", true], ["unit gas", true], ...(more.activity ?? [])],
  });
}

/** Reads the small system with `values` in a second, higher alternative. */
export function readWith(values, more: SpineContents = {}) {
  const changes = values.map(([entity, parameter, value]) => [entity, parameter, value, "change"]);
  return readFlexTool(smallDatabase({ scenarios: { only: ["base", "change"] }, values: changes, ...more }));
}

/** The errors that a read fails with. */
export async function errorsOf(reading: Promise<unknown>) {
  const outcome = await reading.catch((error) => error);
  if (!(outcome instanceof InputError)) throw new Error("Expected an InputError.", { cause: outcome });
  return outcome.diagnostics.filter(({ severity }) => severity === "error");
}

/** A map's entries in order, at any depth. */
export function entries(value) {
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const { keys, values } = toKeyed(value);
  return keys.map((key, i) => [key, entries(values[i])]);
}
