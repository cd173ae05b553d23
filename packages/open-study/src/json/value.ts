import { InputError, quote } from "@gridloom/diagnostics";

/** A number that JavaScript would write differently: `10.0`, `1e-05`, or an integer beyond 2^53. */
export class Spelled {
  readonly value: number;

  constructor(readonly text: string) {
    this.value = Number(text);
  }
}

/** Objects are maps, which keep the order of any key. Arrays inside an element are replaced, never changed. */
export type Json = null | boolean | number | string | Spelled | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

/** JSON as `JSON.parse` gives it. */
export type PlainJson =
  null | boolean | number | string | readonly PlainJson[] | { readonly [key: string]: PlainJson };

export const DEEPEST = 64;

/** The text of an element's lists and sub-models that stand on one line in an indented file. */
export const oneLiners = new WeakMap<Json[] | JsonObject, string>();

export function numberOf(json: Json | undefined): number | null {
  return typeof json === "number" ? json : json instanceof Spelled ? json.value : null;
}

/** PSR's programs tell a real from an integer by its point or exponent. */
export function isWrittenAsReal(json: number | Spelled): boolean {
  return typeof json === "number"
    ? !Number.isInteger(json) || Math.abs(json) >= 1e21
    : /[.eE]/.test(json.text);
}

export function asReal(value: number): number | Spelled {
  return isWrittenAsReal(value) ? value : new Spelled(`${Object.is(value, -0) ? "-0" : value}.0`);
}

export function toPlain(json: Json): PlainJson {
  if (json instanceof Map) return Object.fromEntries([...json].map(([key, value]) => [key, toPlain(value)]));
  if (Array.isArray(json)) return json.map(toPlain);
  return json instanceof Spelled ? json.value : json;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** A `Date` becomes its UTC day. */
export function fromPlain(value: unknown, depth = 0): Json {
  if (depth > DEEPEST) throw new InputError("too-deep", `A value is nested more than ${DEEPEST} deep.`);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString().slice(0, 10);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return Array.from(value as ArrayLike<unknown>, (entry) => fromPlain(entry, depth + 1));
  }
  if (!isRecord(value))
    throw new InputError("wrong-type", `${quote(String(value))} cannot be stored in a study.`);
  return new Map(Object.entries(value).map(([key, entry]) => [key, fromPlain(entry, depth + 1)]));
}

/** `over` laid on `base`, key by key at every depth. Neither is changed. */
export function merged(base: Json | undefined, over: Json): Json {
  if (!(base instanceof Map && over instanceof Map)) return over;
  return new Map([...base, ...[...over].map(([key, value]) => [key, merged(base.get(key), value)] as const)]);
}

/** A value as it appears in a message. */
export function describeJson(json: Json | undefined): string {
  if (json instanceof Map) return "an object";
  if (Array.isArray(json)) return "a list";
  return typeof json === "string"
    ? quote(json)
    : json instanceof Spelled
      ? json.text.slice(0, 40)
      : String(json ?? null);
}
