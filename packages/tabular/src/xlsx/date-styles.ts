import type { XmlCursor } from "./xml";

const DAY = 86_400_000;

/** The built-in formats that show a day, those of East Asian editions included. */
const BUILT_IN = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58];

function showsDay(format: string): boolean {
  const codes = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  return /[dy]|mmm/i.test(codes);
}

/** For each cell style, whether its numbers are dates. Times of day and durations stay numbers. */
export function readDateStyles(xml: XmlCursor): boolean[] {
  const formats = new Map(BUILT_IN.map((id) => [id, true]));
  const styles: boolean[] = [];
  let inCellStyles = false;
  while (xml.next() && xml.name !== "/cellXfs") {
    const id = Number(xml.attribute("numFmtId"));
    if (xml.name === "numFmt") formats.set(id, showsDay(xml.attribute("formatCode") ?? ""));
    else if (xml.name === "cellXfs") inCellStyles = true;
    else if (xml.name === "xf" && inCellStyles) styles.push(formats.get(id) ?? false);
  }
  return styles;
}

/** A day number as `2030-04-23T14:00:00`, or unchanged if it is outside the calendar. */
export function serialToDate(serial: number, from1904: boolean): string | number {
  if (!(serial >= 0 && serial < 2_957_000)) return serial;
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  // Adding 1/24 down a column drifts by milliseconds, which a spreadsheet does not show.
  const time = Math.round((serial * DAY) / 1000) * 1000;
  return new Date(epoch + time).toISOString().slice(0, 19);
}
