import { entityLabel, type NetworkClassName, type NetworkLayer } from "@gridloom/model-core/network";
import {
  DIRECTIONS,
  declarationOf,
  type Fields,
  identityFields,
  identityOf,
  OWN_KEYS,
  RESERVE_SECTIONS,
  SECTIONS,
  type Section,
} from "../layout";
import { MOST_ENTITIES, tooManyEntities } from "../limits";
import { type Entry, entryOf, isNothing, type YamlNode } from "../syntax/tree";
import { entityKeyHint } from "./key-hints";
import type { Reading } from "./reading";

export const LAYER_KEYS = SECTIONS.flatMap(({ key, single }) => (single ? [single, key] : [key]));

/** An entity whose values are still to be read, as they may need the steps of any layer. */
export interface Draft {
  readonly className: NetworkClassName;
  readonly entity: Fields;
  readonly fields: ReadonlyMap<string, Entry>;
  readonly at: number;
  readonly reading: Reading;
}

type Name = Pick<Entry, "key" | "at">;

/** The entities of the common part or of one alternative, with the place of each. */
export class Layer {
  readonly drafts: Draft[] = [];
  /** The links that `from` and `to` give, which replace a connection's other ends. */
  readonly ends: Fields[] = [];
  readonly #entities = new Map<NetworkClassName, Map<string, Fields>>();
  readonly #offsets = new Map<string, number>();
  /** Shared by the layers of a file. */
  readonly #count: { entities: number };

  /** `common` is null for the common layer itself. */
  constructor(
    fields: ReadonlyMap<string, Entry>,
    private readonly reading: Reading,
    private readonly common: Layer | null,
  ) {
    this.#count = common ? common.#count : { entities: 0 };
    for (const section of SECTIONS) {
      const single = section.single === undefined ? undefined : fields.get(section.single);
      if (single) this.#readSingle(section, single);
    }
    this.#readSections(SECTIONS, fields, []);
  }

  entitiesOf(className: NetworkClassName): Fields[] {
    return [...(this.#entities.get(className)?.values() ?? [])];
  }

  /** Where an entity, by its label, or one of its fields is written. */
  offsetOf(label: string, field = ""): number | undefined {
    return this.#offsets.get(`${label} ${field}`);
  }

  /** Adds an entity that the file implies, or finds it. */
  ensure(className: NetworkClassName, names: readonly string[]): Fields {
    if (++this.#count.entities > MOST_ENTITIES) throw tooManyEntities(this.reading.source.file);
    const entities = this.#entities.get(className) ?? new Map<string, Fields>();
    const entity = entities.get(JSON.stringify(names)) ?? identityOf(className, names);
    this.#entities.set(className, entities.set(JSON.stringify(names), entity));
    return entity;
  }

  toLayer(): NetworkLayer {
    return Object.fromEntries([...this.#entities.keys()].map((name) => [name, this.entitiesOf(name)]));
  }

  #readSections(
    sections: readonly Section[],
    fields: ReadonlyMap<string, Entry>,
    names: readonly Name[],
  ): void {
    for (const section of sections) {
      const entry = fields.get(section.key);
      if (entry) this.#readSection(section, entry.value, names);
    }
  }

  #readSection(section: Section, node: YamlNode, outer: readonly Name[]): void {
    for (const entry of this.reading.named(node)) {
      const names = [...outer, entry];
      if (!section.inner) this.#readEntity(section, withoutShorthand(section, entry), names);
      else if (isNothing(entry.value))
        this.reading.expected(entry.value, "a node or a list of nodes after it");
      else this.#readSection(section.inner, entry.value, names);
    }
  }

  #readSingle(section: Section, { key, at, value }: Entry): void {
    const given = entryOf(value, "name");
    const known = section.className && this.common?.entitiesOf(section.className);
    const name =
      (given && this.reading.text(given.value)) ?? (known?.length === 1 ? String(known[0].name) : key);
    const rest =
      value.kind === "map" ? { ...value, entries: value.entries.filter((entry) => entry !== given) } : value;
    this.#readEntity(section, rest, [{ key: name, at }]);
  }

  #readEntity({ className, sections }: Section, node: YamlNode, names: readonly Name[]): void {
    if (className === null) return;
    const { entity, label, at } = this.#add(className, names);
    const reading = this.reading.about({ entity: label });
    const keys = [
      ...Object.keys(declarationOf(className).parameters),
      ...sections.map(({ key }) => key),
      ...(OWN_KEYS[className] ?? []),
      "active",
    ];
    const fields = reading.fields(node, keys, entityKeyHint);
    for (const [key, entry] of fields) this.#offsets.set(`${label} ${key}`, entry.at);
    const active = fields.get("active");
    const isActive = active && reading.about({ column: "active" }).flag(active.value);
    if (isActive !== undefined) entity.active = isActive;
    this.drafts.push({ className, entity, fields, at, reading });
    if (className === "connection") this.#readEnds(fields, names[0], reading);
    if (className === "reserve") this.#readDirections(fields, names[0], reading);
    this.#readSections(sections, fields, names);
  }

  #add(className: NetworkClassName, names: readonly Name[]): { entity: Fields; label: string; at: number } {
    const texts = names.map(({ key }) => key);
    const isRepeat = this.#entities.get(className)?.has(JSON.stringify(texts));
    const entity = this.ensure(className, texts);
    const label = entityLabel(className, entity);
    const { at } = names[names.length - 1];
    if (isRepeat)
      this.reading.about({ entity: label }).error({ at }, "duplicate-entity", "It is listed twice.");
    this.#offsets.set(`${label} `, at);
    for (const [i, field] of identityFields(className).entries())
      this.#offsets.set(`${label} ${field}`, names[i].at);
    return { entity, label, at };
  }

  #readEnds(fields: ReadonlyMap<string, Entry>, connection: Name, reading: Reading): void {
    const given = [fields.get("from"), fields.get("to")].filter((entry) => entry !== undefined);
    if (given.length === 1) {
      reading.error(given[0], "missing-key", "A connection's from and to are given together.");
    }
    const ends = given.flatMap(({ value }) => {
      const key = reading.text(value);
      return key === undefined ? [] : { key, at: value.at };
    });
    if (ends.length === 2) this.ends.push(this.#add("connection__node__node", [connection, ...ends]).entity);
  }

  #readDirections(fields: ReadonlyMap<string, Entry>, reserve: Name, reading: Reading): void {
    const keys = RESERVE_SECTIONS.map(({ key }) => key);
    for (const direction of DIRECTIONS) {
      const entry = fields.get(direction);
      if (!entry) continue;
      const names = [reserve, { key: direction, at: entry.at }];
      this.#readSections(RESERVE_SECTIONS, reading.fields(entry.value, keys, entityKeyHint), names);
    }
  }
}

function withoutShorthand({ shorthand }: Section, { at, value }: Entry): YamlNode {
  if (shorthand === undefined || isNothing(value)) return value;
  const isSpeltOut =
    value.kind === "map" &&
    (shorthand !== "profile" ||
      value.entries.length === 0 ||
      entryOf(value, shorthand) ||
      entryOf(value, "active"));
  return isSpeltOut ? value : { kind: "map", at, entries: [{ key: shorthand, at, value }] };
}

/** Makes the `from` and `to` of a higher layer replace those of a lower one, as any other value does. */
export function replaceEnds(common: Layer, alternatives: readonly Layer[]): void {
  const pairs = new Map<unknown, Map<string, string[]>>();
  for (const { connection, from, to } of [common, ...alternatives].flatMap(({ ends }) => ends)) {
    const names = [connection, from, to].map(String);
    pairs.set(connection, (pairs.get(connection) ?? new Map()).set(JSON.stringify(names), names));
  }
  for (const layer of alternatives) {
    for (const link of layer.ends) {
      const rivals = [...(pairs.get(link.connection)?.values() ?? [])];
      if (rivals.length === 1) continue;
      for (const names of rivals) layer.ensure("connection__node__node", names).active = false;
      link.active = true;
    }
  }
}
