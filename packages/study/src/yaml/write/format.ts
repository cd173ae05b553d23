/** A block of keys. Text in it is already YAML, and stands on the line of its key. */
export type Block = Map<string, Block | string>;

const WIDTH = 100;
const PLAIN = /^[\p{L}_][\p{L}\p{N}_./@-]*(?: [\p{L}\p{N}_./@-]+)*$/u;
/** Other readers of YAML would take these for a flag or for nothing. */
const RESERVED = /^(?:true|false|yes|no|on|off|y|n|null)$/i;

export function formatText(text: string): string {
  if (PLAIN.test(text) && !RESERVED.test(text) && text === text.normalize()) return text;
  const coded = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g, coded);
}

export function formatScalar(value: unknown): string {
  if (typeof value === "string") return formatText(value);
  if (typeof value !== "number" || Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
}

export function formatList(items: ArrayLike<unknown>): string {
  return `[${Array.from(items, formatScalar).join(", ")}]`;
}

/** A block on one line, for those that hold only short values. */
export function formatInline(block: Block): string {
  const entries = [...block].map(
    ([key, value]) => `${formatText(key)}: ${typeof value === "string" ? value : formatInline(value)}`,
  );
  return `{${entries.join(", ")}}`;
}

/** The block itself, or its text if that fits a line with room for a key. */
export function compact(block: Block): Block | string {
  const line = formatInline(block);
  return line.length <= WIDTH - 30 ? line : block;
}

export function formatBlock(block: Block, indent = ""): string {
  const lines = [...block].map(([key, value]) => {
    const start = `${indent}${formatText(key)}:`;
    if (typeof value === "string") return `${start} ${value}\n`;
    return value.size === 0 ? `${start} {}\n` : `${start}\n${formatBlock(value, `${indent}  `)}`;
  });
  return lines.join(indent === "" ? "\n" : "");
}
