import { type DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import {
  type AliasEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { MOST_EXPANDED } from "../limits";
import { readEvents } from "./events";
import type { SourceText } from "./source-text";
import { type Entry, isNothing, type YamlNode } from "./tree";

/** Long text counts as several nodes, since each alias of it is work to read. */
const CHARACTERS_A_NODE = 32;

/** The file's one document, with aliases and merge keys resolved. */
export function parseYaml(source: SourceText, faults: DiagnosticList): YamlNode {
  return new Composer(source, faults).document();
}

class Composer {
  readonly #events: readonly Event[];
  readonly #anchors = new Map<string, { node: YamlNode; size: number }>();
  #next = 0;
  /** Nodes so far, with each alias counted as all that it stands for. */
  #size = 0;
  /** A blank has no offset of its own, and takes that of what came before it. */
  #at = 0;

  constructor(
    private readonly source: SourceText,
    private readonly faults: DiagnosticList,
  ) {
    this.#events = readEvents(source);
  }

  document(): YamlNode {
    const documents: YamlNode[] = [];
    for (; this.#next < this.#events.length; this.#next++) {
      this.#next++;
      const root = this.#node();
      if (!isNothing(root)) documents.push(root);
    }
    if (documents.length > 1) {
      this.#error(
        "several-documents",
        "A second document starts here.",
        documents[1].at,
        "Remove the --- line.",
      );
    }
    return documents[0] ?? { kind: "blank", at: 0 };
  }

  #node(): YamlNode {
    const event = this.#events[this.#next++] as AliasEvent | ScalarEvent | SequenceEvent | MappingEvent;
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event);
    const sizeBefore = this.#size++;
    this.#checkTag(event);
    const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event) : this.#collection(event);
    if (event.anchorStart >= 0)
      this.#anchors.set(this.#anchorOf(event), { node, size: this.#size - sizeBefore });
    return node;
  }

  #scalar(event: ScalarEvent): YamlNode {
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    if (event.valueStart >= 0) this.#at = event.valueStart;
    else if (isPlain) return { kind: "blank", at: this.#at };
    const written = getScalarValue(this.source.text, event);
    // An accent may be typed as one character or as two. Quotes keep the text exactly.
    const text = isPlain ? written.normalize() : written;
    this.#size += Math.floor(text.length / CHARACTERS_A_NODE);
    const isNull = isPlain && event.tagStart < 0 && /^(~|null|Null|NULL)$/.test(text);
    return isNull ? { kind: "null", at: this.#at } : { kind: "scalar", at: this.#at, text };
  }

  #collection({ type, start: at }: SequenceEvent | MappingEvent): YamlNode {
    this.#at = at;
    const items: YamlNode[] = [];
    while (this.#events[this.#next].type !== EVENT_ID.POP) items.push(this.#node());
    this.#next++;
    return type === EVENT_ID.SEQUENCE
      ? { kind: "list", at, items }
      : { kind: "map", at, entries: this.#entries(items) };
  }

  #entries(items: readonly YamlNode[]): Entry[] {
    const entries = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (let i = 0; i < items.length; i += 2) {
      const [key, value] = [items[i], items[i + 1]];
      if (key.kind !== "scalar") {
        this.#error("invalid-key", "A key must be a name.", key.at, "Put it in quotes if it is one.");
      } else if (key.text === "<<" && this.source.text[key.at + 2] !== '"') {
        for (const entry of this.#merged(value)) merged.push(entry);
      } else if (entries.has(key.text)) {
        const { line } = this.source.placeAt(entries.get(key.text)?.at ?? 0);
        this.#error("duplicate-key", `${quote(key.text)} is already given on line ${line}.`, key.at);
      } else entries.set(key.text, { key: key.text, at: key.at, value });
    }
    for (const entry of merged) if (!entries.has(entry.key)) entries.set(entry.key, entry);
    return [...entries.values()];
  }

  #merged(value: YamlNode): Entry[] {
    return (value.kind === "list" ? value.items : [value]).flatMap((part) => {
      if (part.kind === "map") return part.entries;
      this.#error("invalid-merge", "Only maps can be merged with <<.", part.at);
      return [];
    });
  }

  #alias(event: AliasEvent): YamlNode {
    const name = this.#anchorOf(event);
    const anchor = this.#anchors.get(name);
    const place = (): object => this.source.placeAt(event.anchorStart - 1);
    if (!anchor) {
      throw new InputError("unknown-anchor", `No anchor ${quote(name)} is complete before this alias.`, {
        place: place(),
        hint: didYouMean(name, this.#anchors.keys()),
      });
    }
    this.#size += anchor.size;
    if (this.#size <= MOST_EXPANDED) return anchor.node;
    const message = `With its aliases written out, the file has over ${MOST_EXPANDED} keys and values.`;
    throw new InputError("too-large", message, { place: place() });
  }

  #checkTag({ tagStart, tagEnd }: ScalarEvent | SequenceEvent | MappingEvent): void {
    if (tagStart < 0) return;
    const tag = this.source.text.slice(tagStart, tagEnd);
    if (/^!!(str|int|float|bool|seq|map)$/.test(tag)) return;
    this.#error("unknown-tag", `The tag ${quote(tag)} has no meaning in a model.`, tagStart);
  }

  #anchorOf({ anchorStart, anchorEnd }: Pick<AliasEvent, "anchorStart" | "anchorEnd">): string {
    return this.source.text.slice(anchorStart, anchorEnd);
  }

  #error(code: string, message: string, at: number, hint?: string): void {
    this.faults.error(code, message, { place: this.source.placeAt(at), hint });
  }
}
