import { DiagnosticList, didYouMean, InputError, nearestName, quote } from "@gridloom/diagnostics";
import type { NetworkScenario } from "@gridloom/model-core/network";
import type { TextOptions } from "@gridloom/tabular";
import { readWorkbookFile } from "@gridloom/tabular/xlsx";
import type { Source } from "../source";
import { loosely } from "../translate/spellings";
import { readOutputSheet } from "./read-output-sheet";
import { readRowSheet } from "./read-row-sheet";
import { readScenarioSheet } from "./read-scenario-sheet";
import { readSeriesSheet } from "./read-series-sheet";
import { SheetCells } from "./sheet-cells";
import { layoutOf, sheetNames } from "./sheet-layouts";
import { WorkbookContents } from "./workbook-contents";

/** A workbook does not state its data version. The templates with `timeblockSet` sheets are FlexTool 3.9's. */
const VERSIONS = { timeblockSet: 22, timeset: 25 };

/** The template's own notes, and the sheet that is read last. */
const OTHER_SHEETS = ["navigate", "version", "scenario"];

export function openWorkbook(file: string, options: TextOptions): Source {
  const faults = new DiagnosticList();
  const book = readWorkbookFile(file, { diagnostics: faults });
  if (!book.sheetNames.some((name) => layoutOf(name) !== null)) {
    const message = "This workbook is not FlexTool input: it has no sheet such as node_c or unit_c.";
    throw new InputError("not-flextool", message, { place: { file } });
  }
  const contents = new WorkbookContents(faults);
  const cellsOf = (name: string): SheetCells => new SheetCells(book.sheet(name), contents, options);
  for (const name of book.sheetNames) {
    if (!OTHER_SHEETS.includes(loosely(name))) readSheet(name, cellsOf, faults);
  }
  const scenarioSheet = book.sheetNames.find((name) => loosely(name) === "scenario");
  const scenarios = scenarioSheet === undefined ? [] : readScenarioSheet(cellsOf(scenarioSheet));
  const entities = contents.finish();
  const isOlder = book.sheetNames.some((name) => loosely(name).startsWith("timeblockset"));
  return {
    format: "workbook",
    dataVersion: isOlder ? VERSIONS.timeblockSet : VERSIONS.timeset,
    entities,
    alternatives: alternativesOf(contents, scenarios),
    scenarios,
    diagnostics: faults.toArray(),
    close() {},
  };
}

function readSheet(name: string, cellsOf: (name: string) => SheetCells, faults: DiagnosticList): void {
  const layout = layoutOf(name);
  if (!layout && loosely(name) !== "optional_outputs") {
    const hint = didYouMean(name, sheetNames());
    // Planners keep their own calculations beside the input, so only a near miss is likely to be a mistake.
    faults[hint ? "warning" : "notice"]("unknown-sheet", `The sheet ${quote(name)} is not read.`, { hint });
    return;
  }
  const cells = cellsOf(name);
  if (cells.sheet.rowCount === 0) return;
  if (!layout) readOutputSheet(cells);
  else if (layout.isSeries) readSeriesSheet(cells, layout);
  else readRowSheet(cells, layout);
}

/** An alternative is whatever is typed in its column, so a slip there would drop the row in silence. */
function alternativesOf(
  { alternatives, faults }: WorkbookContents,
  scenarios: readonly NetworkScenario[],
): Source["alternatives"] {
  const ranked = new Set(scenarios.flatMap((scenario) => scenario.alternatives));
  for (const [name, place] of alternatives) {
    if (ranked.has(name) || scenarios.length === 0) continue;
    const nearest = nearestName(name, ranked);
    faults.warning("unused-alternative", `No scenario uses the alternative ${quote(name)}.`, {
      place,
      hint: nearest === null ? undefined : `Did you mean ${quote(nearest)}?`,
    });
  }
  return [...new Set([...alternatives.keys(), ...ranked])].map((name) => ({ name }));
}
