import { InputError } from "@gridloom/diagnostics";
import { type Event, parseEvents, YAMLException } from "js-yaml";
import { DEEPEST, MOST_ENTRIES } from "../limits";
import type { SourceText } from "./source-text";

/** Every key, item and line break needs one of these marks, so their count bounds the work. */
const ENTRY_MARK = /[,[{?\n]|[:-](?![\w.])|\r(?!\n)/g;

export function checkEntryCount({ file, text }: Pick<SourceText, "file" | "text">): void {
  const marks = new RegExp(ENTRY_MARK);
  let [entries, lines] = [0, 0];
  while (marks.test(text)) {
    const isBreak = "\r\n".includes(text[marks.lastIndex - 1]);
    if ((isBreak ? ++lines : ++entries) <= MOST_ENTRIES) continue;
    const message = `The file has more than the limit of ${MOST_ENTRIES} ${isBreak ? "lines" : "keys and values"}.`;
    throw new InputError("too-large", message, { place: { file }, hint: "Keep long series in CSV files." });
  }
}

/** Parses the text. A fault of syntax is thrown alone, since nothing after it can be trusted. */
export function readEvents(source: SourceText): Event[] {
  checkEntryCount(source);
  checkIndentation(source);
  try {
    return parseLeniently(source.text);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw explain(error, source);
  }
}

/** YAML 1.2 forbids a closing bracket right under its key, but people write it and most parsers take it. */
function parseLeniently(text: string): Event[] {
  try {
    return parseEvents(text, { maxDepth: DEEPEST });
  } catch (error) {
    if (!(error instanceof YAMLException && error.reason === "deficient indentation")) throw error;
    return parseEvents(withBracketsJoined(text), { maxDepth: DEEPEST });
  }
}

/** Joins each line that starts with a closing bracket to the one before, and keeps every offset. */
function withBracketsJoined(text: string): string {
  const lines = text.split(/(?<=\n)/);
  let isJoining = false;
  for (let i = lines.length - 1; i >= 0; i--) {
    const line = lines[i];
    const code = line.slice(0, commentStart(line)).trimEnd();
    if (isJoining) lines[i] = code.padEnd(line.length);
    if (code !== "") isJoining = /^\s*[\]}]/.test(code);
  }
  return lines.join("");
}

/** The line's length if it has no comment. */
function commentStart(line: string): number {
  for (const { index, 0: mark } of line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)) if (mark === "#") return index;
  return line.length;
}

/** Text pasted from a web page looks indented, and would parse as keys that begin with odd spaces. */
function checkIndentation(source: SourceText): void {
  const found = /^ *[\u00a0\u2000-\u200a\u3000]/m.exec(source.text);
  if (!found) return;
  throw new InputError("yaml-syntax", "The line is indented with a non-breaking or wide space.", {
    place: source.placeAt(found.index + found[0].length - 1),
    hint: "Replace those with ordinary spaces.",
  });
}

function explain({ reason, mark }: YAMLException, source: SourceText): InputError {
  const place = source.placeAt(Math.min(mark?.position ?? 0, source.text.length));
  if (reason.includes("maxDepth")) {
    return new InputError("too-deep", `Lists and maps are nested over ${DEEPEST} deep.`, { place });
  }
  const line = source.line(place.line);
  if (reason.startsWith("tab") || /^ *\t/.test(line)) {
    return new InputError("yaml-syntax", "The line is indented with a tab, which YAML does not allow.", {
      place,
      hint: "Use spaces, two for each level.",
    });
  }
  return new InputError("yaml-syntax", `This is not valid YAML: ${reason}.`, {
    place,
    hint: hintFor(reason, `${source.line(Math.max(1, place.line - 1))}${line}`),
  });
}

function hintFor(reason: string, lastLines: string): string | undefined {
  if (/^```/m.test(lastLines)) return "Remove the ``` lines around the model.";
  if (/:\u00a0/.test(lastLines))
    return "Replace the non-breaking space after the colon with an ordinary one.";
  if (/^ *\w+:[^\s]/m.test(lastLines)) return "A colon needs a space after it.";
  if (/deficient|flow collection|quoted scalar/.test(reason)) {
    return "A bracket or quote before this may not be closed. The lines of a long list are indented more than its key.";
  }
  return /indentation|mapping|document separator/.test(reason)
    ? "Keys of one level start in the same column, and each ends with a colon. Text that holds a colon needs quotes."
    : undefined;
}
