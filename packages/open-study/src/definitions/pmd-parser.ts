import { type DiagnosticList, didYouMean, type Place, quote } from "@gridloom/diagnostics";
import type { ValueType } from "../values";
import type { DeclaredAttribute } from "./declarations";

export interface PmdReference {
  readonly attribute: string;
  readonly target: string;
  readonly vector: boolean;
}

/** One `DEFINE_MODEL`, `DEFINE_CLASS` or `MERGE_CLASS` block. */
export interface PmdBlock {
  readonly keyword: string;
  readonly name: string;
  readonly place: Place;
  readonly attributes: Map<string, DeclaredAttribute>;
  readonly references: PmdReference[];
  /** The models named by `MERGE_MODEL`. */
  readonly merges: string[];
}

const BLOCK_ENDS = new Map([
  ["DEFINE_MODEL", "END_MODEL"],
  ["DEFINE_CLASS", "END_CLASS"],
  ["MERGE_CLASS", "END_CLASS"],
]);
const SKIPPED_ENDS = new Map([
  ["DEFINE_VALIDATION", "END_VALIDATION"],
  ["DEFINE_MATH", "END"],
]);
const KINDS = ["PARM", "VECTOR", "VETOR"];
const IGNORED = ["DIMENSION", "SUB_MODEL"];
const TYPES = new Map<string, ValueType>([
  ["INTEGER", "integer"],
  ["REAL", "real"],
  ["STRING", "string"],
  ["DATE", "date"],
]);
const TAGS = [
  "@id",
  "@hourly_dense",
  "@chronological",
  "@all_horizon",
  "@addyear_modification",
  "@addyear_chronological",
  "@addyear_fullmodification",
];
const LONGEST_LINE = 10_000;
/** A file with this many faults is not a PMD file. */
const MOST_FAULTS = 200;

export function modelName(text: string): string {
  return text.replace(/^MODL:/, "");
}

class PmdParser {
  readonly blocks: PmdBlock[] = [];
  #block: PmdBlock | null = null;
  #skipping: { end: string; place: Place } | null = null;
  #place: Place = {};

  constructor(private readonly faults: DiagnosticList) {}

  read(line: string, place: Place): void {
    this.#place = place;
    const words = line.slice(0, LONGEST_LINE).split("//", 1)[0].trim().split(/\s+/);
    if (this.#skipping) this.#skipping = words[0] === this.#skipping.end ? null : this.#skipping;
    else if (line.length > LONGEST_LINE) this.#fault(`The line is longer than ${LONGEST_LINE} characters.`);
    else if (words[0] === "" || words[0] === "\x1a") return;
    else if (BLOCK_ENDS.has(words[0])) this.#open(words);
    else if (this.#block) this.#readInside(this.#block, words);
    else this.#unknown(words[0], [...BLOCK_ENDS.keys()]);
  }

  finish(): void {
    const open =
      this.#skipping ??
      (this.#block && { end: BLOCK_ENDS.get(this.#block.keyword), place: this.#block.place });
    if (open) this.faults.error("bad-pmd", `This block has no ${open.end}.`, { place: open.place });
  }

  #open([keyword, name = ""]: string[]): void {
    this.finish();
    if (modelName(name) === "") this.#fault(`${keyword} needs a name.`);
    this.#block = {
      keyword,
      name: modelName(name),
      place: this.#place,
      attributes: new Map(),
      references: [],
      merges: [],
    };
    this.blocks.push(this.#block);
  }

  #readInside(block: PmdBlock, words: string[]): void {
    const [keyword, name] = words;
    const end = BLOCK_ENDS.get(block.keyword) ?? "";
    const skippedEnd = block.keyword === "DEFINE_MODEL" ? SKIPPED_ENDS.get(keyword) : undefined;
    if (keyword === end) this.#block = null;
    else if (skippedEnd) this.#skipping = { end: skippedEnd, place: this.#place };
    else if (KINDS.includes(keyword)) this.#readAttribute(block, words);
    else if (keyword === "MERGE_MODEL" && name === undefined) this.#fault("MERGE_MODEL needs a name.");
    else if (keyword === "MERGE_MODEL") block.merges.push(modelName(name));
    else if (!IGNORED.includes(keyword) && !keyword.startsWith("@"))
      this.#unknown(keyword, [...KINDS, ...IGNORED, "MERGE_MODEL", end]);
  }

  #readAttribute(block: PmdBlock, [kind, typeName, name, ...rest]: string[]): void {
    const vector = kind !== "PARM";
    const type = TYPES.get(typeName);
    if (name === undefined) this.#fault(`${kind} needs a type and a name.`);
    else if (type)
      block.attributes.set(name, {
        vector,
        type,
        dimensions: this.#dimensions(rest),
        index: this.#index(rest),
      });
    else if (typeName !== "REFERENCE") this.#unknown(typeName, [...TYPES.keys(), "REFERENCE"]);
    else if (rest.length > 0 && !rest[0].startsWith("@"))
      block.references.push({ attribute: name, target: rest[0], vector });
    for (const tag of rest.filter((word) => word.startsWith("@") && !TAGS.includes(word))) {
      this.faults.warning("unknown-pmd-tag", `The tag ${quote(tag)} is not known, and has no effect.`, {
        place: this.#place,
      });
    }
  }

  #dimensions(words: string[]): number {
    const start = words.findIndex((word) => word === "DIM" || word.startsWith("DIM("));
    if (start < 0) return 0;
    const found = /^DIM\([^,()]+(,[^,()]+)?\)/.exec(words.slice(start).join(""));
    if (!found) this.#fault("Expected one or two dimensions, as in DIM(block) or DIM(segment,block).");
    return found?.[1] ? 2 : 1;
  }

  #index(words: string[]): string | null {
    if (words.at(-1) === "INDEX") this.#fault("INDEX needs the name of a vector.");
    return (words.includes("INDEX") && words[words.indexOf("INDEX") + 1]) || null;
  }

  #unknown(word: string, expected: string[]): void {
    this.#fault(`${quote(word)} is not expected here.`, didYouMean(word, expected));
  }

  #fault(message: string, hint?: string): void {
    this.faults.error("bad-pmd", message, { place: this.#place, hint });
  }
}

export function parsePmd(text: string, file: string, faults: DiagnosticList): PmdBlock[] {
  const parser = new PmdParser(faults);
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (faults.errorCount > MOST_FAULTS) return [];
    parser.read(line, { file, line: index + 1 });
  }
  parser.finish();
  if (parser.blocks.length === 0) faults.warning("empty-pmd", "It defines nothing.", { place: { file } });
  return parser.blocks;
}
