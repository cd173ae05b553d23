import {
  type NetworkClass,
  type NetworkClassName,
  type NetworkParameter,
  networkParameters,
} from "@gridloom/model-core/network";

/** The version of the file format that this release writes, and the latest that it reads. */
export const FORMAT_VERSION = 1;

/**
 * Entities by name under one key of the file. A link stands under the entities that it joins, so
 * each level of nesting adds one of its names. The reader, the writer and the schema all go by this.
 */
export interface Section {
  readonly key: string;
  /** Null for a level that only adds a name, such as the unit of a group's flow. */
  readonly className: NetworkClassName | null;
  readonly sections: readonly Section[];
  /** What each entity holds in place of keys, for a level with no class. */
  readonly inner?: Section;
  /** The parameter whose value may stand for the whole entity. */
  readonly shorthand?: string;
  /** A key that holds the class's only entity, without its name. */
  readonly single?: string;
}

function section(key: string, className: NetworkClassName, ...sections: Section[]): Section {
  return { key, className, sections };
}

function pairs(key: string, className: NetworkClassName): Section {
  return { key, className: null, sections: [], inner: section(key, className) };
}

function profiles(className: NetworkClassName): Section {
  return { ...section("profiles", className), shorthand: "profile_method" };
}

export const SECTIONS: readonly Section[] = [
  { ...section("timelines", "timeline"), single: "time" },
  section("timesets", "timeset"),
  section("solves", "solve"),
  { ...section("models", "model"), single: "model" },
  section("nodes", "node", profiles("node__profile")),
  section("commodities", "commodity", section("nodes", "commodity__node")),
  { ...section("profiles", "profile"), shorthand: "profile" },
  section(
    "units",
    "unit",
    section("inputs", "unit__inputNode", profiles("unit__node__profile")),
    section("outputs", "unit__outputNode", profiles("unit__node__profile")),
  ),
  section(
    "connections",
    "connection",
    pairs("ends", "connection__node__node"),
    section("nodes", "connection__node"),
    profiles("connection__profile"),
  ),
  section(
    "groups",
    "group",
    section("nodes", "group__node"),
    section("units", "group__unit"),
    section("connections", "group__connection"),
    pairs("unit_flows", "group__unit__node"),
    pairs("connection_flows", "group__connection__node"),
  ),
  section("constraints", "constraint"),
  section("reserves", "reserve"),
];

/** A reserve has these under each of its directions. */
export const RESERVE_SECTIONS: readonly Section[] = [
  section("groups", "reserve__upDown__group"),
  pairs("units", "reserve__upDown__unit__node"),
  pairs("connections", "reserve__upDown__connection__node"),
];

export const DIRECTIONS = ["up", "down"];

/** The keys of an entity that are neither parameters nor sections. */
export const OWN_KEYS: Partial<Record<NetworkClassName, readonly string[]>> = {
  timeline: ["steps", "start"],
  connection: ["from", "to"],
  reserve: DIRECTIONS,
};

/** An entity of any class, for code that goes by the declarations. */
export type Fields = Record<string, unknown>;

export function declarationOf(className: NetworkClassName): NetworkClass {
  return networkParameters[className];
}

export function identityFields(className: NetworkClassName): string[] {
  const { dimensions } = declarationOf(className);
  return dimensions.length > 0 ? dimensions.map(({ field }) => field) : ["name"];
}

export function identityOf(className: NetworkClassName, names: readonly string[]): Fields {
  return Object.fromEntries(identityFields(className).map((field, i) => [field, names[i]]));
}

/** Only numbers by period or step can come from another file. */
export function takesSeries({ type, shapes }: NetworkParameter): boolean {
  return type === "number" && (shapes.includes("time") || shapes.includes("period"));
}

export function numberedStep(position: number): string {
  return `t${String(position + 1).padStart(4, "0")}`;
}

/** The name of the step that starts at this instant: `2030-01-01T00:00:00`. */
export function datedStep(instant: number): string {
  return new Date(Math.round(instant / 1000) * 1000).toISOString().slice(0, -5);
}

export const HOUR = 3_600_000;
