import { InputError, quote } from "@gridloom/diagnostics";
import { parseBoolean } from "@gridloom/tabular";
import type { Parameter } from "../parameter";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** A colon belongs to a name, as in a time of day, unless a space or the value's first mark follows. */
const TOKEN = /"[^"]*"|[[\]{},]|:(?=[\s[{"])|[^\s[\]{},"](?:[^[\]{},:"]|:(?![\s[{"]))*|"/g;
const DEEPEST = 8;

/** One value as the parameter's type. What cannot be read so is passed on, for the check to report. */
export function readScalar({ type }: Parameter, value: unknown): unknown {
  if (typeof value === "object") return value;
  const text = String(value);
  if (type === "boolean") return parseBoolean(text) ?? value;
  if (type === "number" || type === "integer") return NUMBER.test(text.trim()) ? Number(text) : value;
  return text;
}

/** Reads `[a, b]` and `{key: value}`, nested. A map comes as its `keys` and `values`, which keeps its order. */
export function readCollection(parameter: Parameter, text: string): unknown {
  const tokens = (text.match(TOKEN) ?? []).map((token) => token.trim());
  let at = 0;

  function fail(): never {
    throw new InputError("invalid-shape", `${quote(text)} is not a list or a map.`, {
      hint: "Write [1, 2, 3] or {p2030: 5, p2040: 8}, with a space after each colon.",
    });
  }

  function word(): string {
    const token = tokens[at++];
    if (token === undefined || /^[[\]{},:"]$/.test(token)) fail();
    return token.startsWith('"') ? token.slice(1, -1) : token;
  }

  function value(depth: number): unknown {
    const close = tokens[at] === "[" ? "]" : tokens[at] === "{" ? "}" : null;
    if (close === null) return readScalar(parameter, word());
    if (depth === DEEPEST) fail();
    const keys: string[] = [];
    const values: unknown[] = [];
    for (at++; tokens[at] !== close; ) {
      if (close === "}") keys.push(word());
      if (close === "}" && tokens[at++] !== ":") fail();
      values.push(value(depth + 1));
      if (tokens[at] !== close && tokens[at++] !== ",") fail();
    }
    at++;
    return close === "]" ? values : { keys, values };
  }

  const whole = value(0);
  return at === tokens.length ? whole : fail();
}
