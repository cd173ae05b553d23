import type { NetworkClassName, NetworkLayer } from "@gridloom/model-core/network";
import {
  declarationOf,
  type Fields,
  identityFields,
  RESERVE_SECTIONS,
  SECTIONS,
  type Section,
} from "../layout";
import { type Block, formatInline, formatList, formatText } from "./format";
import { regularSteps, stepsOf, type ValueWriter } from "./values";

export function entitiesOf(layer: NetworkLayer, className: NetworkClassName): readonly Fields[] {
  return layer[className] ?? [];
}

export function namesOf(className: NetworkClassName, entity: Fields): string[] {
  return identityFields(className).map((field) => String(entity[field]));
}

/** What the form of one layer depends on in the others. */
export interface StudyFacts {
  readonly values: ValueWriter;
  /** The classes of which the study has just one entity. */
  readonly singles: ReadonlySet<NetworkClassName>;
  /** The connections whose ends `from` and `to` can say. */
  readonly plainEnds: ReadonlySet<unknown>;
  /** The timelines that the common layer gives dates. */
  readonly dated: Set<unknown>;
  /** Whether a unit's profile at a node stands under its input or its output. */
  sideOf(unit: string, node: string): "inputs" | "outputs";
}

function blockAt(block: Block, keys: readonly string[]): Block {
  return keys.reduce((outer, key) => {
    const inner = outer.get(key);
    if (inner instanceof Map) return inner;
    const made: Block = new Map();
    outer.set(key, made);
    return made;
  }, block);
}

/** The sections of the common layer, for which `alternative` is null, or of an alternative. */
export function writeLayer(layer: NetworkLayer, alternative: string | null, facts: StudyFacts): Block {
  const writer = new LayerWriter(layer, alternative, facts);
  for (const section of SECTIONS) writer.write(section, () => []);
  for (const section of RESERVE_SECTIONS)
    writer.write(section, ([reserve, direction]) => ["reserves", reserve, direction]);
  shorten(writer.root, SECTIONS);
  return withSingles(writer.root, alternative === null, facts);
}

class LayerWriter {
  readonly root: Block = new Map();

  constructor(
    private readonly layer: NetworkLayer,
    private readonly alternative: string | null,
    private readonly facts: StudyFacts,
  ) {}

  /** `ownerPath` gives the keys that lead to the entity under which a link stands. */
  write(section: Section, ownerPath: (names: readonly string[]) => string[]): void {
    const { className, sections } = section.inner ?? section;
    if (className === null) return;
    const depth = identityFields(className).length;
    const pathOf = (names: readonly string[]): string[] => [
      ...ownerPath(names),
      section.key,
      ...names.slice(depth - (section.inner ? 2 : 1), depth),
    ];
    for (const [position, entity] of entitiesOf(this.layer, className).entries()) {
      const names = namesOf(className, entity);
      const path = pathOf(names);
      if (className === "unit__node__profile" && path[2] !== this.facts.sideOf(names[0], names[1])) continue;
      if (className === "connection__node__node" && this.facts.plainEnds.has(entity.connection)) {
        blockAt(this.root, ownerPath(names))
          .set("from", formatText(names[1]))
          .set("to", formatText(names[2]));
      } else this.#fill(blockAt(this.root, path), className, entity, position);
    }
    for (const below of sections) this.write(below, pathOf);
  }

  #fill(block: Block, className: NetworkClassName, entity: Fields, position: number): void {
    if (entity.active !== undefined) block.set("active", String(entity.active));
    const given = className === "timeline" ? this.#fillSteps(block, entity, position) : entity;
    const { parameters } = declarationOf(className);
    for (const [name, value] of Object.entries(given)) {
      if (value === undefined || !Object.hasOwn(parameters, name)) continue;
      const label = [className, ...namesOf(className, entity), name].join(".");
      const suffix = this.alternative === null ? "" : `@${this.alternative}`;
      block.set(name, this.facts.values.write(value, parameters[name], label + suffix));
    }
  }

  /** Returns what is left to write. */
  #fillSteps(block: Block, timeline: Fields, position: number): Fields {
    if (!timeline.timestep_duration) return timeline;
    const steps = stepsOf(this.layer)[position];
    const regular = regularSteps(steps);
    if (!regular) return { timestep_duration: { keys: steps.keys, values: steps.values } };
    if (this.alternative === null && regular.has("start")) this.facts.dated.add(timeline.name);
    // An alternative would otherwise keep the start of the common layer.
    if (this.facts.dated.has(timeline.name)) block.set("start", "null");
    for (const [key, value] of regular) block.set(key, value);
    return {};
  }
}

/** Turns names with nothing under them into a list, and an entity with only its main value into that value. */
function shorten(owner: Block, sections: readonly Section[]): void {
  for (const section of sections) {
    const named = owner.get(section.key);
    if (named instanceof Map) owner.set(section.key, shortened(named, section));
  }
}

function shortened(named: Block, { inner, sections, shorthand, className, single }: Section): Block | string {
  for (const [name, block] of named) {
    if (!(block instanceof Map)) continue;
    if (inner) named.set(name, shortened(block, inner));
    shorten(block, sections);
    for (const direction of className === "reserve" ? block.values() : []) {
      if (direction instanceof Map) shorten(direction, RESERVE_SECTIONS);
    }
    const value = shorthand !== undefined && block.size === 1 ? block.get(shorthand) : undefined;
    if (typeof value === "string" && !/^(null|\{\})$|\b(profile|active): /.test(value))
      named.set(name, value);
    else if (!single && !inner && block.size === 1 && block.has("active"))
      named.set(name, formatInline(block));
  }
  const isBare = [...named.values()].every((block) => block instanceof Map && block.size === 0);
  return isBare && !single ? formatList([...named.keys()]) : named;
}

function withSingles(root: Block, isCommon: boolean, { singles }: StudyFacts): Block {
  const entries = [...root].map(([key, named]): [string, Block | string] => {
    const { className, single } = SECTIONS.find((section) => section.key === key) ?? {};
    if (!single || !className || !singles.has(className) || !(named instanceof Map)) return [key, named];
    const [[name, block]] = named as Map<string, Block>;
    return [single, isCommon && name !== single ? new Map([["name", formatText(name)], ...block]) : block];
  });
  return new Map(entries);
}
