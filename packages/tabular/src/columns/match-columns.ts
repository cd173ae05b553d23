import { type DiagnosticList, didYouMean, nearestName, quote } from "@gridloom/diagnostics";
import { type Header, nameKey } from "../header";
import type { Sheet } from "../sheet";
import type { ColumnDeclaration } from "./declaration";

export type Declared = readonly (readonly [name: string, declaration: ColumnDeclaration])[];

/** The position of each declared column, or -1. Reports missing, repeated and unknown columns. */
export function matchColumns(
  sheet: Sheet,
  header: Header,
  declared: Declared,
  unknownColumns: "error" | "warning" | "ignore",
  faults: DiagnosticList,
): number[] {
  const place = { ...sheet.place, line: sheet.line(header.row) };
  const exact = new Map<string, number>();
  const loose = new Map<string, number>();
  declared.forEach(([name, { aliases = [] }], index) => {
    exact.set(name, index);
    for (const spelling of [name, ...aliases])
      if (!loose.has(nameKey(spelling))) loose.set(nameKey(spelling), index);
  });

  const positions = declared.map(() => -1);
  const unknown: string[] = [];
  header.names.forEach((name, column) => {
    if (name === "") return;
    const index = exact.get(name) ?? loose.get(nameKey(name));
    if (index === undefined) unknown.push(name);
    else if (positions[index] < 0) positions[index] = column;
    else {
      const message = `Columns ${positions[index] + 1} and ${column + 1} are both ${quote(declared[index][0])}.`;
      faults.error("repeated-column", message, {
        place: { ...place, column: name },
        hint: "Remove one of them.",
      });
    }
  });

  const absent = declared.filter((_, index) => positions[index] < 0);
  for (const [name] of absent.filter(([, { required }]) => required)) {
    const near = nearestName(name, unknown);
    const hint = near === null ? undefined : `Is ${quote(near)} meant to be it?`;
    faults.error("missing-column", `The column ${quote(name)} is missing.`, { place, hint });
  }
  if (unknownColumns === "ignore") return positions;
  const candidates = absent.map(([name]) => name);
  unknown.forEach((name, index) => {
    // Suggestions are slow, and only the first few hundred faults are kept.
    const hint = index < 200 ? didYouMean(name, candidates) : undefined;
    const message = `${quote(name)} is not a known column${unknownColumns === "warning" ? ", so it has no effect" : ""}.`;
    faults[unknownColumns]("unknown-column", message, { place, hint });
  });
  return positions;
}
