import { quote } from "@gridloom/diagnostics";
import { LIMITS } from "../limits";
import { type RawArray, type RawMap, type RawScalar, type RawValue, UnusableValue } from "../source";
import { isNotANumber, nestsDeeperThan, orderedEntries, parsePythonJson } from "./python-json";

/** Each level of a map is an object, its list of entries and one entry. */
const MOST_BRACKETS = 3 * LIMITS.mapDepth + 3;

/** Decodes stored bytes. `type` is the row's type column, which is empty for scalars in older files. */
export function decodeValue(bytes: Buffer | null, type: string): RawValue {
  if (bytes === null || bytes.length === 0) return null;
  if (nestsDeeperThan(bytes, MOST_BRACKETS)) throw tooDeep();
  const text = bytes.toString("utf8");
  let json: unknown;
  try {
    json = parsePythonJson(text);
  } catch {
    throw damaged(`The stored value ${quote(text)} is not valid JSON.`);
  }
  return decode(json, type, 1);
}

function damaged(message: string): UnusableValue {
  return new UnusableValue("damaged-value", message, "Enter the value again.");
}

function tooDeep(): UnusableValue {
  return new UnusableValue(
    "too-deep",
    `The value is nested deeper than the limit of ${LIMITS.mapDepth} maps.`,
  );
}

function decode(json: unknown, typeColumn: string, depth: number): RawValue {
  if (typeof json !== "object" || json === null) return json as RawScalar;
  if (isNotANumber(json)) return Number.NaN;
  const { type: ownType, data, index_name: indexName } = json as Record<string, unknown>;
  const type = typeColumn === "" || typeColumn === "list_value_ref" ? ownType : typeColumn;
  switch (type) {
    case "map":
      return decodeMap(data, typeof indexName === "string" ? indexName : null, depth);
    case "array":
      return decodeArray(data);
    case "time_series":
    case "time_pattern":
      return { type, description: `a ${type.replace("_", " ")} of ${counted(entriesOf(data).length)}` };
    case "date_time":
    case "duration":
      return { type, description: `the ${type === "duration" ? type : "date"} ${quote(keyText(data))}` };
    default:
      throw damaged("The stored value is not of any type that Spine writes.");
  }
}

function entriesOf(data: unknown): readonly unknown[] {
  if (Array.isArray(data)) return data;
  if (typeof data === "object" && data !== null) return orderedEntries(data);
  throw damaged('The stored value has no "data".');
}

function counted(values: number): string {
  return values === 1 ? "1 value" : `${values} values`;
}

function keyText(key: unknown): string {
  if (typeof key === "string") return key;
  if (typeof key === "number") return String(key);
  throw damaged("The stored value has an index that is neither text nor a number.");
}

function decodeMap(data: unknown, indexName: string | null, depth: number): RawMap {
  if (depth > LIMITS.mapDepth) throw tooDeep();
  const keys: string[] = [];
  const values: RawValue[] = [];
  for (const entry of entriesOf(data)) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw damaged("The stored map has an entry that is not a key and a value.");
    }
    keys.push(keyText(entry[0]));
    values.push(typeof entry[1] === "number" ? entry[1] : decode(entry[1], "", depth + 1));
  }
  return { type: "map", indexName, keys, values };
}

function decodeArray(data: unknown): RawArray {
  if (!Array.isArray(data)) throw damaged('The stored array has no list of "data".');
  const values = data.map((item: unknown) => {
    if (typeof item !== "object" || item === null) return item as RawScalar;
    if (isNotANumber(item)) return Number.NaN;
    throw damaged("The stored array holds something other than text and numbers.");
  });
  return { type: "array", values };
}
