import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Declarations } from "../definitions/declarations";
import type { StudyDocument } from "../document";
import type { Json } from "../json/value";
import { BOOKKEEPING, entryOf } from "../keys";
import { KNOWN_RELATIONS, type RelationDefinition } from "./known";

/** PSR's ids have eight digits. The small ids of a created study are too like ordinary integers to tell. */
const LEAST_TELLING_ID = 1_000_000;

export function entriesOf(json: Json | undefined): Json[] {
  return (Array.isArray(json) ? json : [json ?? null]).filter((entry) => entry !== null);
}

/** Which attributes are relations: PSR's usual ones, the declared ones, and those that hold nothing but ids. */
export class RelationCatalogue {
  readonly #bySource = new Map<string, RelationDefinition[]>();

  constructor(
    private readonly document: StudyDocument,
    private readonly declarations: Declarations,
  ) {
    const stated = new Map<string, RelationDefinition>();
    for (const relation of [...KNOWN_RELATIONS, ...declarations.relations]) {
      const key = JSON.stringify([relation.source, relation.target, relation.attribute]);
      const earlier = stated.get(key);
      // A PMD file cannot say FROM or TO, so it does not take those kinds away.
      if (earlier?.vector !== relation.vector || !relation.kind.startsWith("1_TO")) stated.set(key, relation);
    }
    for (const relation of stated.values()) entryOf(this.#bySource, relation.source, () => []).push(relation);
    for (const source of document.collections()) this.#infer(source);
  }

  all(): RelationDefinition[] {
    return [...this.#bySource.values()].flat();
  }

  from(source: string): readonly RelationDefinition[] {
    return this.#bySource.get(source) ?? [];
  }

  isRelation(source: string, attribute: string): boolean {
    return this.from(source).some((relation) => relation.attribute === attribute);
  }

  /** `choice` is an attribute or a kind. `vector` is the shape that the caller needs, or null for either. */
  find(
    source: string,
    target: string,
    choice: string | undefined,
    vector: boolean | null,
  ): RelationDefinition {
    const between = this.from(source).filter((relation) => relation.target === target);
    if (between.length === 0) throw this.#unknownPair(source, target);
    const named = between.filter(({ attribute, kind }) =>
      choice === undefined ? kind.startsWith("1_TO") : choice === attribute || choice === kind,
    );
    const shaped = named.filter((relation) => relation.vector === (vector ?? relation.vector));
    const found =
      shaped.length > 1 && shaped.some(({ inferred }) => !inferred)
        ? shaped.filter(({ inferred }) => !inferred)
        : shaped;
    if (found.length === 1) return found[0];
    if (named.length > 0 && found.length === 0) {
      const holds = named[0].vector ? "a list of elements, not one" : "one element, not a list";
      throw new InputError("wrong-shape", `${quote(named[0].attribute)} of ${source} holds ${holds}.`);
    }
    const fault =
      named.length === 0 && choice !== undefined
        ? `no relation ${quote(choice)}`
        : "no single default relation";
    const hint = didYouMean(
      choice ?? "",
      between.map(({ attribute }) => attribute),
    );
    throw new InputError("unknown-relation", `There is ${fault} from ${source} to ${target}.`, { hint });
  }

  #unknownPair(source: string, target: string): InputError {
    const isReversed = this.from(target).some((relation) => relation.target === source);
    const hint = isReversed
      ? `There is one the other way, from ${target} to ${source}.`
      : didYouMean(target, new Set(this.from(source).map((relation) => relation.target)));
    return new InputError("unknown-relation", `There is no relation from ${source} to ${target}.`, { hint });
  }

  #infer(source: string): void {
    const relations = entryOf(this.#bySource, source, () => []);
    const settled = new Set([
      ...BOOKKEEPING,
      ...this.declarations.names(source),
      ...relations.map(({ attribute }) => attribute),
    ]);
    const found = new Map<string, { vector: boolean; targets: Set<string> }>();
    for (const element of this.document.list(source)) {
      for (const [attribute, value] of element) {
        if (settled.has(attribute) || value === null) continue;
        const { targets } = entryOf(found, attribute, () => ({
          vector: Array.isArray(value),
          targets: new Set<string>(),
        }));
        if (!this.#addTargets(value, targets)) settled.add(attribute);
      }
    }
    for (const [attribute, { vector, targets }] of found) {
      if (settled.has(attribute)) continue;
      for (const target of targets)
        relations.push({
          source,
          target,
          attribute,
          kind: vector ? "1_TO_N" : "1_TO_1",
          vector,
          inferred: true,
        });
    }
  }

  /** False as soon as an entry is not an id. */
  #addTargets(value: Json, targets: Set<string>): boolean {
    return (Array.isArray(value) ? value : [value]).every((entry) => {
      const target =
        typeof entry === "number" && entry >= LEAST_TELLING_ID ? this.document.byId(entry) : null;
      if (target) targets.add(target.collection);
      return target !== null || entry === null;
    });
  }
}
