/** Stands before object keys that are all digits, which `JSON.parse` would otherwise sort to the front. */
const KEY_MARK = "\u0000";

const DATA_AS_OBJECT = /"data"\s*:\s*\{/;
const STRING_OR_SPECIAL = /("[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$))(\s*:)?|NaN|Infinity/gs;

/** What `NaN` is parsed to, since JSON cannot say it. */
const NOT_A_NUMBER = '{"type":"nan"}';

function rewrite(token: string, text: string | undefined, colon: string | undefined): string {
  if (text === undefined) return token === "NaN" ? NOT_A_NUMBER : "1e999";
  return colon !== undefined && /^"\d+"$/.test(text) ? `"\\u0000${token.slice(1)}` : token;
}

/**
 * Parses JSON as Python writes it: with `NaN` and `Infinity`, and with the order of keys under `data` significant.
 * Read objects with `orderedEntries` and test for `NaN` with `isNotANumber`.
 */
export function parsePythonJson(text: string): unknown {
  const isPlain = !text.includes("NaN") && !text.includes("Infinity") && !DATA_AS_OBJECT.test(text);
  return JSON.parse(isPlain ? text : text.replace(STRING_OR_SPECIAL, rewrite));
}

export function orderedEntries(object: object): [string, unknown][] {
  return Object.entries(object).map(([key, value]) => [key[0] === KEY_MARK ? key.slice(1) : key, value]);
}

export function isNotANumber(json: object): boolean {
  return "type" in json && json.type === "nan";
}

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** Whether brackets nest deeper than `limit`, found without building anything. */
export function nestsDeeperThan(json: Uint8Array, limit: number): boolean {
  let depth = 0;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth > limit) return true;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      depth--;
    }
  }
  return false;
}
