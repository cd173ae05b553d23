import { didYouMean, quote } from "@gridloom/diagnostics";
import type { NetworkScenario } from "@gridloom/model-core/network";
import { nameKey, rowTexts } from "@gridloom/tabular";
import type { SheetCells } from "./sheet-cells";

/** Reads a scenario from each column: its name, then its alternatives from the lowest rank down the sheet. */
export function readScenarioSheet(cells: SheetCells): NetworkScenario[] {
  const { sheet, contents } = cells;
  const rows = Array.from({ length: sheet.rowCount }, (_, row) => rowTexts(sheet, row));
  const isRank = (text: string): boolean => /^(basealternative|alternative\d*)$/.test(nameKey(text));
  const firstRank = rows.findIndex((texts) => texts.some(isRank));
  if (firstRank < 1) {
    cells.reportMissing(["base_alternative"]);
    return [];
  }
  const labelColumn = rows[firstRank].findIndex(isRank);
  return rows[firstRank - 1].flatMap((name, column) => {
    if (column <= labelColumn || name === "") return [];
    const alternatives = rows.slice(firstRank).flatMap((texts, rank) => {
      const alternative = texts[column] ?? "";
      if (alternative !== "" && !contents.alternatives.has(alternative)) {
        contents.faults.warning(
          "empty-alternative",
          `No sheet has data for the alternative ${quote(alternative)}.`,
          {
            place: { ...cells.origin(firstRank + rank), column: name },
            hint: didYouMean(alternative, contents.alternatives.keys()),
          },
        );
      }
      return alternative === "" ? [] : alternative;
    });
    return { name, alternatives };
  });
}
