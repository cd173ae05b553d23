import { zip } from "../src/xlsx/zip";

const relations = (entries) =>
  `<Relationships>${entries.map(([kind, target]) => `<Relationship Id="${kind}" Type="x/${kind}" Target="${target}"/>`).join("")}</Relationships>`;

/** A workbook of one sheet, "Data", from the XML of its rows. */
export function workbookWith(rows, properties = "") {
  const parts = {
    "_rels/.rels": relations([["officeDocument", "/xl/book.xml"]]),
    "xl/book.xml": `<x:workbook><x:workbookPr ${properties}/><x:sheet name="Data" r:id="worksheet"/></x:workbook>`,
    "xl/_rels/book.xml.rels": relations(
      ["worksheet", "styles", "sharedStrings"].map((kind) => [kind, `${kind}.xml`]),
    ),
    "xl/styles.xml": `<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>`,
    "xl/sharedStrings.xml": `<si/><si><r><t>a &amp;</t></r><r><t xml:space="preserve"> b&#233;</t></r><rPh><t>no</t></rPh></si>`,
    "xl/worksheet.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  return Buffer.concat([...zip(Object.entries(parts).map(([name, xml]) => [name, [xml]]))]);
}

export const ROWS_OF_EVERY_KIND = `
  <row r="2"><c r="A2" t="s"><v>1</v></c><c r="B2" s="1"/><c r="C2" t="inlineStr"><is><t>x_x000D_</t></is></c></row>
  <!-- <row><c><v>9</v></c></row> -->
  <row><c><f>1&gt;0</f><v>2.5</v></c><c t="b"><v>1</v></c><c t="e"><v>#REF!</v></c><c t='str'><f>A1</f><v>y</v></c></row>
  <row r="7"><c s="1"><v>47596.041666666</v></c><c s="2"><v>47596</v></c><c s="3"><v>47596</v></c><c><f>A1+1</f><v/></c></row>`;
