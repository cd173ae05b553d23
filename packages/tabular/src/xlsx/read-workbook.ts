import { posix } from "node:path";
import { type DiagnosticList, didYouMean, InputError, type Place, quote } from "@gridloom/diagnostics";
import { readBytes, type SizeLimit } from "../files/read";
import { nameKey } from "../header";
import type { Sheet } from "../sheet";
import { damaged } from "./damage";
import { readDateStyles } from "./date-styles";
import { readSheet, type SheetContext } from "./read-sheet";
import { ZipArchive } from "./unzip";
import { expandEscapes, XmlCursor } from "./xml";

export interface Workbook {
  /** The worksheets in order, hidden ones included. */
  readonly sheetNames: readonly string[];
  /**
   * Reads the worksheet with this name, ignoring case and spaces, or throws an `InputError`. Dates come
   * as text like `2030-04-23T14:00:00`, formulas as their saved results, and errors as text like `#REF!`.
   */
  sheet(name: string): Sheet;
}

export interface WorkbookOptions {
  /** The name to give in messages. */
  readonly file?: string;
  /** Receives warnings. */
  readonly diagnostics?: DiagnosticList;
}

interface Relation {
  /** The last word of its type, such as `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

function openXml(archive: ZipArchive, part: string): XmlCursor {
  const bytes = archive.read(part);
  return new XmlCursor(bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8"));
}

function readRelations(archive: ZipArchive, owner: string): Map<string, Relation> {
  const folder = posix.dirname(owner);
  const listing = posix.join(folder, "_rels", `${posix.basename(owner)}.rels`);
  const relations = new Map<string, Relation>();
  if (!archive.has(listing)) return relations;
  for (const xml = openXml(archive, listing); xml.next(); ) {
    if (xml.name !== "Relationship") continue;
    const part = posix.resolve("/", folder, xml.attribute("Target") ?? "").slice(1);
    relations.set(xml.attribute("Id") ?? "", { kind: posix.basename(xml.attribute("Type") ?? ""), part });
  }
  return relations;
}

function partOfKind(relations: Map<string, Relation>, kind: string): string | undefined {
  return [...relations.values()].find((relation) => relation.kind === kind)?.part;
}

function mainPart(archive: ZipArchive, place: Place): string {
  const part = partOfKind(readRelations(archive, ""), "officeDocument");
  if (part?.endsWith(".xml")) return part;
  throw new InputError("not-a-workbook", "This is not an XLSX workbook.", {
    place,
    hint: "If it is another kind of spreadsheet, such as .ods or .xlsb, save it as .xlsx.",
  });
}

function readShared(
  archive: ZipArchive,
  relations: Map<string, Relation>,
): Pick<SheetContext, "strings" | "dateStyles"> {
  const [stringsPart, stylesPart] = ["sharedStrings", "styles"].map((kind) => partOfKind(relations, kind));
  const strings: string[] = [];
  if (stringsPart && archive.has(stringsPart)) {
    for (const xml = openXml(archive, stringsPart); xml.next(); )
      if (xml.name === "si") strings.push(xml.richText());
  }
  return { strings, dateStyles: stylesPart ? readDateStyles(openXml(archive, stylesPart)) : [] };
}

/** Opens an XLSX or XLSM workbook. A sheet is unpacked only when it is asked for. */
export function parseWorkbook(bytes: Uint8Array, { file, diagnostics }: WorkbookOptions = {}): Workbook {
  const place = file === undefined ? {} : { file };
  const archive = new ZipArchive(bytes, place);
  const main = mainPart(archive, place);
  const relations = readRelations(archive, main);
  const parts = new Map<string, string>();
  let from1904 = false;
  for (const xml = openXml(archive, main); xml.next(); ) {
    if (xml.name === "workbookPr") from1904 ||= ["1", "true"].includes(xml.attribute("date1904") ?? "");
    const relation = xml.name === "sheet" ? relations.get(xml.attribute("id") ?? "") : undefined;
    if (relation?.kind === "worksheet") parts.set(expandEscapes(xml.attribute("name") ?? ""), relation.part);
  }
  if (parts.size === 0) throw damaged(place, "it has no worksheet");

  const sheetNames = [...parts.keys()];
  let shared: ReturnType<typeof readShared> | undefined;
  return {
    sheetNames,
    sheet(name) {
      const table = parts.has(name)
        ? name
        : (sheetNames.find((found) => nameKey(found) === nameKey(name)) ?? name);
      const part = parts.get(table);
      if (part === undefined) {
        const hint = didYouMean(name, sheetNames);
        throw new InputError("unknown-sheet", `There is no sheet ${quote(name)}.`, { place, hint });
      }
      shared ??= readShared(archive, relations);
      return readSheet(openXml(archive, part), {
        ...shared,
        place: { ...place, table },
        from1904,
        diagnostics,
      });
    },
  };
}

/**
 * @example
 * const sheet = readWorkbookFile("demand.xlsx").sheet("2030");
 * const { columns } = readColumns(sheet, { date: { type: "date" }, town: { type: "number" } });
 */
export function readWorkbookFile(path: string, options: WorkbookOptions & SizeLimit = {}): Workbook {
  return parseWorkbook(readBytes(path, options), { ...options, file: options.file ?? path });
}
