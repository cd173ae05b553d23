import { DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import type { GraphLayout } from "@gridloom/model-core/graph";
import { findHeader, nameKey } from "@gridloom/tabular";
import type { Folder } from "../folder";

interface Mark {
  readonly file: string;
  readonly column: string;
  /** The column is only a leftover if the one that replaced it is there too. */
  readonly replacedBy?: string;
  /** Only these values give it away. */
  readonly values?: readonly string[];
}

/** What the layouts from v0.10 to v0.21 had, and neither the older ones nor the current one has. */
const MARKS: readonly Mark[] = [
  { file: "assets-data", column: "year" },
  { file: "assets-data", column: "unit_commitment" },
  { file: "rep-periods-data", column: "year", replacedBy: "milestone_year" },
  { file: "asset", column: "investment_method", replacedBy: "vintage_method" },
  { file: "asset", column: "unit_commitment_method", replacedBy: "vintage_method" },
  { file: "asset", column: "group", replacedBy: "vintage_method" },
  { file: "asset", column: "investment_group", replacedBy: "vintage_method" },
  { file: "asset", column: "type", values: ["hub"] },
  { file: "asset", column: "unit_commitment", values: ["true", "false"] },
  { file: "asset", column: "storage_method_energy", values: ["true", "false"] },
  { file: "flow-milestone", column: "variable_cost", replacedBy: "operational_cost" },
  { file: "flow-milestone", column: "fuel_cost", replacedBy: "commodity_price" },
  { file: "flow-commission", column: "efficiency", replacedBy: "conversion_coefficient" },
];

function between(file: string, evidence: string): InputError {
  return new InputError(
    "unsupported-layout",
    `This folder is in a layout between Tulipa v0.10 and v0.21: ${evidence}.`,
    {
      place: { file },
      hint: "The layouts of v0.7, v0.8, v0.9 and v0.22 can be read; bring the folder up to v0.22.",
    },
  );
}

function refuseMarks(folder: Folder, name: string, marks: readonly Mark[]): void {
  // The reader reports a file that cannot be read, along with every other fault.
  const sheet = folder.sheet(name, new DiagnosticList());
  const header =
    sheet &&
    findHeader(sheet, ["asset", "name", "from_asset", "rep_period", ...marks.map((mark) => mark.column)]);
  if (!sheet || !header) return;
  const [file] = folder.spellings(name);
  for (const { column, replacedBy, values } of marks) {
    const position = header.indexOf(column);
    if (position < 0 || (replacedBy && header.indexOf(replacedBy) >= 0)) continue;
    if (!values) throw between(file, `it has the column ${quote(column)}`);
    for (let row = header.firstRow; row < sheet.rowCount; row++) {
      const value = sheet.text(row, position);
      if (values.includes(value.toLowerCase()))
        throw between(file, `line ${sheet.line(row)} has ${quote(value)} for ${column}`);
    }
  }
}

function refuseLayoutsBetween(folder: Folder): void {
  const [old] = ["graph-assets-data", "graph-flows-data", "vintage-assets-data"].flatMap((name) =>
    folder.spellings(name),
  );
  if (old !== undefined) throw between(old, "it has this file");
  for (const name of new Set(MARKS.map(({ file }) => file))) {
    refuseMarks(
      folder,
      name,
      MARKS.filter(({ file }) => file === name),
    );
  }
  const groups = folder.has("investment-group-asset")
    ? null
    : folder.sheet("group-asset", new DiagnosticList());
  if (groups && groups.rowCount > 1)
    throw between(folder.spellings("group-asset")[0], "it has its groups in this file");
}

/** Throws an `InputError` unless the folder is in exactly one of the layouts that can be read. */
export function recogniseLayout(folder: Folder): GraphLayout {
  refuseLayoutsBetween(folder);
  const hasAny = (...names: string[]): boolean => names.some((name) => folder.has(name));
  const place = { file: folder.path };
  if (hasAny("asset", "asset-milestone", "asset-both", "flow")) {
    if (!hasAny("assets-data")) return "v0.22";
    throw new InputError(
      "mixed-layouts",
      "The folder has both assets-data.csv and tables of the v0.22 layout.",
      {
        place,
        hint: "Keep each layout in a folder of its own.",
      },
    );
  }
  if (!hasAny("assets-data", "flows-data")) {
    throw new InputError(
      "unknown-input",
      "This is not a Tulipa folder: it has neither asset.csv nor assets-data.csv.",
      { place },
    );
  }
  if (hasAny("profiles-rep-periods", "assets-profiles")) return "v0.9";
  return folder.fileNames.some((name) => nameKey(name).includes("baseperiods")) ? "v0.7" : "v0.8";
}
