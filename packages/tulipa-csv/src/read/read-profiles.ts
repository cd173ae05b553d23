import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import type { Row, TableFile } from "../layouts/layout";
import { rememberSource } from "./places";
import type { Cells } from "./read-table";

/** The positions of each profile's rows. A profile's rows mostly follow one another, which is the fast path. */
function groupRows({ columns, lines }: Cells, keys: readonly string[]): number[][] {
  const keyColumns = keys.map((key) => columns[key]);
  const groups = new Map<string, number[]>();
  let group: number[] = [];
  for (let row = 0; row < lines.length; row++) {
    if (row === 0 || keyColumns.some((column) => column[row] !== column[row - 1])) {
      const values = keyColumns.map((column) => column[row]);
      const key = JSON.stringify(values);
      group = groups.get(key) ?? [];
      if (!values.some((value) => value === null || Number.isNaN(value))) groups.set(key, group);
    }
    group.push(row);
  }
  return [...groups.values()];
}

/** Reports the first repeat or gap among rows that are in order. */
function checkSteps(
  { file, lines, columns }: Cells,
  rows: readonly number[],
  step: string,
  faults: DiagnosticList,
): void {
  const steps = columns.step as Float64Array;
  const name = quote(String(columns.profile_name[rows[0]]));
  const at = rows.findIndex((row, i) => i > 0 && steps[row] !== steps[rows[i - 1]] + 1);
  const place = { file, line: lines[rows[Math.max(at, 0)]], column: step };
  if (at < 0) {
    const first = steps[rows[0]];
    if (first !== 1)
      faults.warning("profile-start", `${name} starts at ${step} ${first}, which is taken as the first.`, {
        place,
      });
  } else if (steps[rows[at]] === steps[rows[at - 1]]) {
    faults.error(
      "duplicate-key",
      `Line ${lines[rows[at - 1]]} gives ${step} ${steps[rows[at]]} of ${name} too.`,
      { place },
    );
  } else {
    faults.error("profile-gap", `${name} has no value for ${step} ${steps[rows[at - 1]] + 1}.`, { place });
  }
}

/** Turns a row for each value into a row for each profile, with its values in the order of their steps. */
export function readProfiles(cells: Cells, spec: TableFile, faults: DiagnosticList): Row[] {
  const { file, lines, columns } = cells;
  const [steps, values] = [columns.step, columns.value] as Float64Array[];
  const keys = spec.columns.slice(0, -2).map(({ name }) => name);
  const step = spec.columns[keys.length].heading;
  let unsorted: number | undefined;
  const profiles = groupRows(cells, keys).map((rows) => {
    const [first] = rows;
    if (!rows.some((row) => Number.isNaN(steps[row]))) {
      if (rows.some((row, i) => i > 0 && steps[row] < steps[rows[i - 1]])) {
        unsorted ??= lines[first];
        rows.sort((a, b) => steps[a] - steps[b]);
      }
      checkSteps(cells, rows, step, faults);
    }
    const profile: Row = Object.fromEntries(keys.map((key) => [key, columns[key][first]]));
    // A faulty value has been reported, and 0 in its place keeps the profile's length right.
    profile.values = rows.map((row) => values[row] || 0);
    rememberSource(profile, { file, line: lines[first], columns: spec.columns });
    return profile;
  });
  // Only the layouts without years go by the order of the rows.
  if (unsorted !== undefined && !keys.includes("milestone_year")) {
    faults.notice(
      "profiles-by-step",
      `Values go by their ${step}; Tulipa takes them in the order of the rows.`,
      {
        place: { file, line: unsorted },
      },
    );
  }
  return profiles;
}
