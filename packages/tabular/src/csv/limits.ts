import { InputError, type Place } from "@gridloom/diagnostics";
import { detectDelimiter, SAMPLE_LENGTH } from "./delimiter";
import { MOST_CELLS } from "./scan";

const LF = 10;
const CR = 13;

export const LONGEST_ROW = 16 << 20;

export function rowTooLong(place: Place): InputError {
  return new InputError("too-large", `A row is longer than ${LONGEST_ROW >> 20} MiB.`, {
    place,
    hint: "Look for a quotation mark that is never closed, or for missing line breaks.",
  });
}

/** Delimiters are ASCII, so dropping zero bytes decodes enough to find them. */
function delimiterOf(head: Uint8Array): number {
  const text = new TextDecoder().decode(head.subarray(0, SAMPLE_LENGTH)).replaceAll("\0", "");
  return detectDelimiter(text).charCodeAt(0);
}

function countCellEnds(bytes: Uint8Array, delimiter: number, lineBreak: number): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === delimiter || bytes[at] === lineBreak) count++;
  }
  return count;
}

/** Holds a file of `size` bytes to the limits without keeping any of it. Quotes are not looked at. */
export function checkCsvLimits(pieces: Iterable<Uint8Array>, size: number, place: Place): void {
  let delimiter: number | undefined;
  let cells = 0;
  let unread = size;
  let lineLength = 0;
  for (const piece of pieces) {
    delimiter ??= delimiterOf(piece);
    const lineBreak = piece.includes(LF) ? LF : CR;
    const first = piece.indexOf(lineBreak);
    lineLength += first < 0 ? piece.length : first;
    if (lineLength > LONGEST_ROW) throw rowTooLong(place);
    if (first >= 0) lineLength = piece.length - 1 - piece.lastIndexOf(lineBreak);
    // Counting stops once the rest of the file is too short to pass the limit.
    if (cells + unread > MOST_CELLS) cells += countCellEnds(piece, delimiter, lineBreak);
    unread -= piece.length;
    if (cells > MOST_CELLS) {
      const message = `The table has more than ${MOST_CELLS} cells.`;
      throw new InputError("too-large", message, { place, hint: "Split the file." });
    }
  }
}
