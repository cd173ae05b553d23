import { DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import { formatCsvRow, nameKey, parseNumber, rowTexts, type Sheet } from "@gridloom/tabular";
import { type GrafCalendar, type GrafHeader, STAGE_TYPES } from "../header";
import { MOST_AGENTS } from "../limits";
import { encodeName, type WrittenEncoding } from "../text";

/** The four lines above the rows. */
export interface Heading
  extends GrafCalendar,
    Pick<GrafHeader, "agents" | "unit" | "variesByBlock" | "variesByScenario"> {
  /** The title of every column. */
  readonly titles: readonly string[];
  /** The columns of the stage, the scenario, the block and then each agent. */
  readonly columns: readonly number[];
  readonly firstRow: number;
}

export const KEY_COUNT = 3;
const KEY_TITLES = [/^(stag|stage|stg)$/, /^(seq\.?|scn\.?|sce|scenario|series)$/, /^(blck|block)$/];
const LARGEST = 2 ** 31 - 1;

function findTop(sheet: Sheet): number {
  for (let row = 0; row < Math.min(sheet.rowCount - 3, 20); row++) {
    const isLabelled = nameKey(sheet.text(row, 0)).startsWith("variesperblock");
    if (isLabelled || (nameKey(sheet.text(row, 2)) === "unit" && /^\d$/.test(sheet.text(row, 1)))) return row;
  }
  throw new InputError("not-graf", "This is not a Graf CSV file, which starts with four lines of header.", {
    place: sheet.place,
    hint: 'The first reads "Varies per block?,1,Unit,MW,2,1,2030", with the stage type, initial stage and year last.',
  });
}

/** The keys are the first three columns, unless their titles show that they were moved. */
function orderColumns(titles: readonly string[]): number[] {
  const found = KEY_TITLES.map((pattern) => titles.findIndex((title) => pattern.test(nameKey(title))));
  const keys = found.includes(-1) ? [0, 1, 2] : found;
  return [...keys, ...[...titles.keys()].filter((column) => !keys.includes(column))];
}

export function readHeading(sheet: Sheet): Heading {
  const top = findTop(sheet);
  const faults = new DiagnosticList();
  const placeOf = (row: number): { line: number } => ({ ...sheet.place, line: sheet.line(top + row) });
  const whole = (what: string, row: number, column: number, least: number, most: number): number => {
    const text = sheet.text(top + row, column);
    const value = parseNumber(text) ?? parseNumber(text, ",") ?? Number.NaN;
    if (!(Number.isInteger(value) && value >= least && value <= most)) {
      const message = `The ${what} is ${quote(text)}; expected a whole number from ${least} to ${most}.`;
      faults.error("bad-graf-header", message, { place: placeOf(row) });
    }
    return value;
  };
  const fields = {
    variesByBlock: whole("varies-by-block flag", 0, 1, 0, 3),
    unit: sheet.text(top, 3),
    stageType: STAGE_TYPES[whole("stage type", 0, 4, 0, STAGE_TYPES.length - 1)],
    initialStage: whole("initial stage", 0, 5, -LARGEST, LARGEST),
    initialYear: whole("initial year", 0, 6, -LARGEST, LARGEST),
    variesByScenario: whole("varies-by-scenario flag", 1, 1, -LARGEST, LARGEST),
  };
  const width = KEY_COUNT + whole("number of agents", 2, 1, 1, MOST_AGENTS);
  faults.throwIfErrors();
  const cells = rowTexts(sheet, top + 3);
  const named = cells.findLastIndex((title) => title !== "") + 1;
  if (cells.length < width || named > width) {
    const message = `The header announces ${width - KEY_COUNT} agents, but this line names ${Math.max(0, named - KEY_COUNT)}.`;
    throw new InputError("bad-graf-header", message, { place: placeOf(3) });
  }
  const titles = cells.slice(0, width);
  const columns = orderColumns(titles);
  const agents = columns.slice(KEY_COUNT).map((column) => titles[column]);
  return { ...fields, agents, titles, columns, firstRow: top + 4 };
}

export function encodeHeading(header: GrafHeader, encoding: WrittenEncoding): Uint8Array {
  const faults = new DiagnosticList();
  for (const text of [header.unit, ...header.agents]) encodeName(text, encoding, faults);
  faults.throwIfErrors();
  const calendar = [STAGE_TYPES.indexOf(header.stageType), header.initialStage, header.initialYear].join(",");
  const unit = formatCsvRow([header.unit || null]).slice(0, -1);
  const lines = [
    `Varies per block?       ,${header.variesByBlock},Unit,${unit},${calendar}\n`,
    `Varies per sequence?    ,${header.variesByScenario}\n`,
    `# of agents             ,${header.agents.length}\n`,
    formatCsvRow(["Stag", "Seq.", "Blck", ...header.agents]),
  ];
  return encodeName(lines.join(""), encoding, faults);
}
