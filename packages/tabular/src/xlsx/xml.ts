const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function expandEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name: string) => {
    if (name[0] !== "#") return ENTITIES.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Workbooks write characters that XML cannot hold as `_x000D_`. */
export function expandEscapes(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

export function escapeXml(text: string): string {
  const hex = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text
    .replace(
      /_(?=x[\da-fA-F]{4})|(?![\t\n])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu,
      (character) => `_x${hex(character)}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/**
 * Steps through the tags of a document, ignoring namespace prefixes. It keeps no stack and expands no
 * declared entity, so neither nesting nor a DTD can make it use memory.
 */
export class XmlCursor {
  /** The current tag's name, with `/` before it if it closes an element. */
  name = "";
  /** Whether the tag closes itself. */
  empty = false;
  readonly #xml: string;
  #attributesStart = 0;
  #end = 0;

  constructor(xml: string) {
    this.#xml = xml;
  }

  next(): boolean {
    const xml = this.#xml;
    let start = xml.indexOf("<", this.#end);
    while (start >= 0 && xml.charCodeAt(start + 1) === 33) {
      const closer = xml.startsWith("--", start + 2) ? "-->" : xml[start + 2] === "[" ? "]]>" : ">";
      const end = xml.indexOf(closer, start);
      start = end < 0 ? -1 : xml.indexOf("<", end);
    }
    if (start < 0) return false;
    const closes = xml.charCodeAt(start + 1) === 47;
    let nameStart = closes ? start + 2 : start + 1;
    let at = nameStart;
    for (
      let code = xml.charCodeAt(at);
      code > 32 && code !== 47 && code !== 62;
      code = xml.charCodeAt(++at)
    ) {
      if (code === 58) nameStart = at + 1;
    }
    const name = xml.slice(nameStart, at);
    this.name = closes ? `/${name}` : name;
    this.#attributesStart = at;
    for (let quote = 0; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code === quote) quote = 0;
      else if (quote === 0 && (code === 34 || code === 39)) quote = code;
      else if (quote === 0 && code === 62) break;
    }
    this.empty = xml.charCodeAt(at - 1) === 47;
    this.#end = at + 1;
    return at < xml.length;
  }

  attribute(name: string): string | null {
    const xml = this.#xml;
    let nameEnd = 0;
    for (let at = this.#attributesStart; at < this.#end; at++) {
      const code = xml.charCodeAt(at);
      if (code === 34 || code === 39) {
        const closing = xml.indexOf(xml[at], at + 1);
        if (closing < 0) return null;
        const before = xml.charCodeAt(nameEnd - name.length - 1);
        if ((before <= 32 || before === 58) && xml.startsWith(name, nameEnd - name.length)) {
          return expandEntities(xml.slice(at + 1, closing));
        }
        at = closing;
      } else if (code > 32 && code !== 61) nameEnd = at + 1;
    }
    return null;
  }

  /** The text between the current tag and the next. */
  text(): string {
    if (this.empty) return "";
    const xml = this.#xml;
    const end = xml.indexOf("<", this.#end);
    if (xml.startsWith("<![CDATA[", end)) return xml.slice(end + 9, xml.indexOf("]]>", end));
    return expandEntities(xml.slice(this.#end, Math.max(end, this.#end)).replaceAll("\r\n", "\n"));
  }

  /** The joined runs of the current string element, without its pronunciation guides. */
  richText(): string {
    const closing = `/${this.name}`;
    let text = "";
    let phonetic = false;
    if (this.empty) return text;
    while (this.next() && this.name !== closing) {
      if (this.name === "t" && !phonetic) text += this.text();
      else if (this.name.endsWith("rPh")) phonetic = this.name === "rPh" && !this.empty;
    }
    return expandEscapes(text);
  }
}
