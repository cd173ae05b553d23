import { findHeader } from "@gridloom/tabular";
import { MODEL_NAME } from "./read-row-sheet";
import { parameterUnder, type SheetCells } from "./sheet-cells";

const HEADINGS = ["alternative", "output", "value"];

/** Reads `optional_outputs`, which has a parameter of the model on each row. */
export function readOutputSheet(cells: SheetCells): void {
  const { sheet, contents } = cells;
  const header = findHeader(sheet, HEADINGS);
  const [alternatives, outputs, values] = HEADINGS.map((heading) => header?.indexOf(heading) ?? -1);
  if (!header || Math.min(alternatives, outputs, values) < 0) {
    cells.reportMissing(HEADINGS);
    return;
  }
  cells.startData(header.firstRow, header.names);
  for (let row = header.firstRow; row < sheet.rowCount; row++) {
    const { parameter, declared } = parameterUnder(sheet.text(row, outputs), "model");
    const value = cells.value(row, values, declared);
    const alternative = value === null ? null : cells.alternative(row, alternatives);
    if (alternative === null) continue;
    const origin = cells.origin(row);
    contents.setValue(
      { entity: contents.entity("model", [MODEL_NAME], origin), parameter, alternative, origin },
      value,
    );
  }
}
