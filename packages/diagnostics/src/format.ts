import type { Diagnostic, Place } from "./diagnostic";

/** `flows-data.csv:7  to_asset` */
export function formatPlace({ file, table, line, character, entity, column }: Place): string {
  const source = file !== undefined && table !== undefined ? `${file}[${table}]` : (file ?? table);
  const position = line === undefined ? "" : character === undefined ? `${line}` : `${line}:${character}`;
  const located =
    position === "" ? source : source === undefined ? `line ${position}` : `${source}:${position}`;
  return [located, entity, column].filter(Boolean).join("  ");
}

/** `flows-data.csv:7  to_asset  "demnad" is not an asset. Did you mean "demand"?` */
export function formatDiagnostic({ place, message, hint }: Diagnostic): string {
  const text = hint ? `${message} ${hint}` : message;
  return [place && formatPlace(place), text].filter(Boolean).join("  ");
}

const LONGEST_QUOTE = 80;

/** A user's text as it appears in a message: quoted, on one line, and cut if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
