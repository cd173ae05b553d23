import { GridloomError, quote } from "@gridloom/diagnostics";
import { type WriteOptions, writeFile } from "../files/output-file";
import { headerRows } from "../header-rows";
import { rowCount, type Table } from "../table";
import { SHEET_COLUMNS, SHEET_ROWS } from "./read-sheet";
import { MAIN_NAMESPACE, type Page, sheetXml, XML_DECLARATION } from "./write-sheet";
import { escapeXml } from "./xml";
import { zip } from "./zip";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const LONGEST_NAME = 31;
const STYLES = `<styleSheet ${MAIN_NAMESPACE}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A name that spreadsheets allow and that is not yet in `taken`. */
function sheetName(wanted: string, taken: Set<string>): string {
  const allowed = wanted.replace(/[\\/?*[\]:\p{Cc}]|^'/gu, "_") || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = allowed.slice(0, LONGEST_NAME - suffix.length).replace(/['\p{Cs}]$/u, "_") + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

function paginate(tables: readonly Table[]): Page[] {
  // Excel keeps this name for itself.
  const taken = new Set(["history"]);
  return tables.flatMap((table) => {
    if (table.columns.length > SHEET_COLUMNS) {
      const message = `The table ${quote(table.name)} has more than the ${SHEET_COLUMNS} columns that a sheet holds.`;
      throw new GridloomError("too-large", message, { hint: "Write CSV or Parquet instead." });
    }
    const rows = rowCount(table);
    const room = SHEET_ROWS - headerRows(table).length;
    return Array.from({ length: Math.max(1, Math.ceil(rows / room)) }, (_, page) => ({
      name: sheetName(table.name, taken),
      table,
      start: page * room,
      end: Math.min(rows, (page + 1) * room),
    }));
  });
}

type Part = readonly [kind: string, path: string];

function relationsXml(parts: readonly Part[]): string {
  const relations = parts.map(
    ([kind, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${relations.join("")}</Relationships>`;
}

function contentTypesXml(parts: readonly Part[]): string {
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  return [
    `<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${type}.${kind}+xml"/>`),
    "</Types>",
  ].join("");
}

function workbookXml(pages: readonly Page[]): string {
  const sheets = pages.map(
    ({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return `<workbook ${MAIN_NAMESPACE} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`;
}

function* workbookParts(tables: readonly Table[]): Generator<[string, Iterable<string>]> {
  const pages = paginate(tables.length > 0 ? tables : [{ name: "Sheet", columns: [] }]);
  const sheets = pages.map((_, at): Part => ["worksheet", `worksheets/sheet${at + 1}.xml`]);
  const parts: Part[] = [...sheets, ["styles", "styles.xml"], ["sharedStrings", "sharedStrings.xml"]];
  yield [
    "[Content_Types].xml",
    [XML_DECLARATION + contentTypesXml([["sheet.main", "workbook.xml"], ...parts])],
  ];
  yield ["_rels/.rels", [XML_DECLARATION + relationsXml([["officeDocument", "xl/workbook.xml"]])]];
  yield ["xl/workbook.xml", [XML_DECLARATION + workbookXml(pages)]];
  yield ["xl/_rels/workbook.xml.rels", [XML_DECLARATION + relationsXml(parts)]];
  yield ["xl/styles.xml", [XML_DECLARATION + STYLES]];
  const strings = new Map<string, number>();
  for (const [at, page] of pages.entries()) yield [`xl/${sheets[at][1]}`, sheetXml(page, strings)];
  const items = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`);
  yield ["xl/sharedStrings.xml", [`${XML_DECLARATION}<sst ${MAIN_NAMESPACE}>${items.join("")}</sst>`]];
}

/**
 * Tables as an XLSX workbook, one sheet each. A table that is longer than a sheet goes on in
 * `name (2)`. Names are cut to the 31 characters that a sheet's name may have.
 */
export function formatWorkbook(tables: readonly Table[]): Uint8Array {
  return Buffer.concat([...zip(workbookParts(tables))]);
}

/** Writes what `formatWorkbook` gives, a sheet at a time. */
export function writeWorkbookFile(path: string, tables: readonly Table[], options: WriteOptions = {}): void {
  writeFile(path, zip(workbookParts(tables)), options);
}
