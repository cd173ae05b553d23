import { isUtf8 } from "node:buffer";
import type { DiagnosticList } from "@gridloom/diagnostics";
import { decodeText } from "@gridloom/tabular";
import { readBytes } from "@gridloom/tabular/files";
import { checkJsonLimits } from "./limits";
import { parseJson } from "./parse";
import { type Json, oneLiners, Spelled } from "./value";

/** How a file was laid out, so that it is saved the same way. */
export interface JsonStyle {
  /** Empty for a file on one line. */
  readonly indent: string;
  readonly newline: string;
  readonly colon: string;
  readonly ending: string;
  readonly byteOrderMark: boolean;
  /** What the encoding lacks is written as `\u` escapes. */
  readonly encoding: "utf8" | "utf16le" | "latin1" | "ascii";
}

export const COMPACT: JsonStyle = {
  indent: "",
  newline: "",
  colon: ":",
  ending: "",
  byteOrderMark: false,
  encoding: "utf8",
};

/** A file in any other code page is saved as ASCII, which reads the same in all of them. */
function encodingOf(
  bytes: Uint8Array,
  text: string,
  named: string | undefined,
): Pick<JsonStyle, "encoding" | "byteOrderMark"> {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf16le", byteOrderMark: true };
  if (bytes[0] === 0xef) return { encoding: "utf8", byteOrderMark: true };
  if (isUtf8(bytes) && /^utf-?8$/i.test(named ?? "utf8")) return { encoding: "utf8", byteOrderMark: false };
  const isLatin1 =
    /^(latin-?1|iso-8859-1|(windows-|cp)1252)$/i.test(named ?? "latin1") &&
    Buffer.from(text, "latin1").equals(bytes);
  return { encoding: isLatin1 ? "latin1" : "ascii", byteOrderMark: false };
}

function styleOf(bytes: Uint8Array, text: string, encoding: string | undefined): JsonStyle {
  const [, newline = "", indent = ""] = /^\s*\{(\r?\n)([ \t]{0,16})/.exec(text) ?? [];
  const colon = /" ?: ?/.exec(text.slice(0, 1000))?.[0].slice(1) ?? ":";
  const ending = /\r?\n$/.exec(text.slice(-2))?.[0] ?? "";
  return { indent, newline, colon, ending, ...encodingOf(bytes, text, encoding) };
}

export function readJsonFile(
  file: string,
  encoding: string | undefined,
  diagnostics: DiagnosticList,
): { json: Json; style: JsonStyle } {
  let isChecked = false;
  const precheck = (pieces: Iterable<Uint8Array>): void => {
    checkJsonLimits(pieces, file);
    isChecked = true;
  };
  const bytes = readBytes(file, { precheck });
  if (!isChecked) precheck([bytes]);
  const text = decodeText(bytes, { file, encoding, diagnostics });
  return { json: parseJson(text, file), style: styleOf(bytes, text, encoding) };
}

function* pieces(json: Json, style: JsonStyle, margin: string): Generator<string> {
  const isObject = json instanceof Map;
  if (!isObject && !Array.isArray(json)) return yield scalarText(json);
  const oneLiner = oneLiners.get(json);
  if (oneLiner !== undefined) return yield oneLiner;
  const inner = margin + style.indent;
  let text = isObject ? "{" : "[";
  let separator = inner;
  for (const [key, value] of json.entries()) {
    text += isObject ? separator + JSON.stringify(key) + style.colon : separator;
    separator = `,${inner}`;
    if (value instanceof Map || Array.isArray(value)) {
      yield text;
      yield* pieces(value, style, inner);
      text = "";
    } else text += scalarText(value);
  }
  yield text + (separator === inner ? "" : margin) + (isObject ? "}" : "]");
}

function scalarText(json: null | boolean | number | string | Spelled): string {
  return json instanceof Spelled ? json.text : JSON.stringify(json);
}

function encode(text: string, encoding: JsonStyle["encoding"]): Uint8Array {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  if (encoding === "utf8" || encoding === "utf16le") return Buffer.from(text, encoding);
  const lacking = encoding === "latin1" ? /[\u0080-\u009f\u0100-\uffff]/g : /[\u0080-\uffff]/g;
  return Buffer.from(text.replace(lacking, escaped), "latin1");
}

/** The bytes of a file, in pieces. */
export function* formatJson(json: Json, style: JsonStyle): Generator<Uint8Array> {
  let text = style.byteOrderMark ? "\ufeff" : "";
  for (const piece of pieces(json, style, style.newline)) {
    text += piece;
    if (text.length < 1 << 16) continue;
    yield encode(text, style.encoding);
    text = "";
  }
  yield encode(text + style.ending, style.encoding);
}
