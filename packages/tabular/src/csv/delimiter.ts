import { scanCsv } from "./scan";

export const SAMPLE_LENGTH = 1 << 16;
const SAMPLE_LINES = 60;

/** In order of preference: a comma also turns up inside the numbers of files that use the others. */
const CANDIDATES = ["\t", ";", ",", "|"];

/** A heading, then nothing but numbers, some with a decimal comma. */
function isOneColumnOfNumbers(sample: string): boolean {
  const [heading, ...lines] = sample.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  return (
    !heading.includes(",") &&
    lines.length > 0 &&
    lines.every((line) => /^ *[-+]?[\d.]+(,\d+)?(e[-+]?\d+)? *$/i.test(line))
  );
}

/** How many rows agree on one width above 1. */
function agreement(sample: string, delimiter: string): number {
  const { rows, rowCount, fault } = scanCsv(sample, delimiter.charCodeAt(0), true);
  const counts = new Map<number, number>();
  for (let row = 0; row < rowCount; row++) {
    const width = rows[row + 1] - rows[row] - 1;
    if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  const most = Math.max(0, ...counts.values());
  const firstIsSplit = rows[1] - rows[0] > 2;
  const endsInHeader = rows[rowCount] - rows[rowCount - 1] - 1 > (delimiter === "\t" ? 1 : 2);
  // In a list of names, one that happens to hold a semicolon does not make a table.
  if (!firstIsSplit && !endsInHeader && most < 2 && delimiter !== ",") return 0;
  const split = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return most + split - (fault?.kind === "stray-quote" ? 0.5 : 0);
}

function firstLines(text: string): string {
  const lineBreak = /\r\n?|\n/g;
  for (let line = 0; line < SAMPLE_LINES; line++) if (!lineBreak.test(text)) return text;
  return text.slice(0, lineBreak.lastIndex);
}

export function detectDelimiter(text: string): string {
  const start = text.slice(0, 4 * SAMPLE_LENGTH);
  // Blank lines are skipped, but tabs at the start of the first row are its empty cells.
  const blank = start.slice(0, start.length - start.trimStart().length);
  const first = Math.max(blank.lastIndexOf("\n"), blank.lastIndexOf("\r")) + 1;
  const sample = firstLines(start.slice(first, first + SAMPLE_LENGTH));
  const present = CANDIDATES.filter((candidate) => sample.includes(candidate));
  if (present.length === 0) return ",";
  if (present.join("") === ",") return isOneColumnOfNumbers(sample) ? ";" : ",";
  const scores = present.map((candidate) => agreement(sample, candidate));
  const best = Math.max(...scores);
  return best > 0 ? present[scores.indexOf(best)] : ",";
}
