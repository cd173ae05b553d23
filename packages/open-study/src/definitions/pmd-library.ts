import { type DiagnosticList, InputError, type Place, quote } from "@gridloom/diagnostics";
import { entryOf } from "../keys";
import { KNOWN_COLLECTIONS } from "../relations/known";
import type { Declarations, DeclaredAttribute } from "./declarations";
import type { PmdBlock } from "./pmd-parser";

const DEEPEST_MERGE = 64;
/** Merging copies, so a short file could otherwise ask for billions of definitions. */
const MOST_COPIES = 1_000_000;

type Attributes = Map<string, DeclaredAttribute>;

/** Turns the blocks of one file after another into declarations. */
export class PmdLibrary {
  /** The attributes of each model, for later merges. */
  readonly #models = new Map<string, Attributes>();
  #copies = 0;

  constructor(
    private readonly declarations: Declarations,
    /** The collections that each model feeds. */
    private readonly template: ReadonlyMap<string, readonly string[]>,
    private readonly faults: DiagnosticList,
  ) {}

  addFile(blocks: readonly PmdBlock[]): void {
    const pending = new Map<string, PmdBlock[]>();
    for (const block of blocks) {
      this.#define(block);
      if (block.keyword === "DEFINE_MODEL") entryOf(pending, block.name, () => []).push(block);
    }
    const done = new Set<PmdBlock>();
    const merge = (block: PmdBlock, path: readonly PmdBlock[]): void => {
      if (done.has(block)) return;
      if (path.includes(block) || path.length > DEEPEST_MERGE) throw mergeError(block, path);
      for (const name of block.merges) {
        const parts = pending.get(name) ?? [];
        this.#spend(parts.length, block.place);
        for (const part of parts) merge(part, [...path, block]);
        this.#copy(this.#models.get(name) ?? new Map(), block);
      }
      done.add(block);
    };
    for (const block of blocks) merge(block, []);
  }

  #collectionsOf({ keyword, name }: PmdBlock): readonly string[] {
    return (keyword === "DEFINE_MODEL" && this.template.get(name)) || [name];
  }

  #define(block: PmdBlock): void {
    const { keyword, name, place } = block;
    if (
      keyword === "MERGE_CLASS" &&
      !this.declarations.attributes.has(name) &&
      !KNOWN_COLLECTIONS.has(name)
    ) {
      const hint = "Define it first, or name the file that does before this one.";
      this.faults.error("bad-pmd", `MERGE_CLASS extends ${quote(name)}, which is not defined.`, {
        place,
        hint,
      });
    }
    this.#copy(block.attributes, block);
    for (const source of this.#collectionsOf(block)) {
      this.#spend(block.references.length, place);
      for (const reference of block.references) {
        this.declarations.relations.push({
          ...reference,
          source,
          kind: reference.vector ? "1_TO_N" : "1_TO_1",
          inferred: false,
        });
      }
    }
  }

  #copy(attributes: Attributes, into: PmdBlock): void {
    const targets = this.#collectionsOf(into).map((collection) => this.declarations.of(collection));
    if (into.keyword === "DEFINE_MODEL") targets.push(entryOf(this.#models, into.name, () => new Map()));
    this.#spend(targets.length * attributes.size, into.place);
    for (const target of targets) for (const [name, attribute] of attributes) target.set(name, attribute);
  }

  #spend(copies: number, place: Place): void {
    this.#copies += copies;
    if (this.#copies <= MOST_COPIES) return;
    throw new InputError(
      "too-large",
      `The models and their merges come to more than ${MOST_COPIES} definitions.`,
      { place },
    );
  }
}

function mergeError(block: PmdBlock, path: readonly PmdBlock[]): InputError {
  const circle = [...path.slice(path.indexOf(block)), block].map(({ name }) => quote(name));
  const message = path.includes(block)
    ? `Models merge one another in a circle: ${circle.join(", ")}.`
    : `Models are merged more than ${DEEPEST_MERGE} deep.`;
  return new InputError("bad-pmd", message, { place: block.place });
}
