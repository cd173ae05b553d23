import { quote } from "@gridloom/diagnostics";
import type { NetworkClass } from "../input/declaration";
import { networkParameters } from "../input/network-parameters";

/** An entity of any class, for code that is driven by the declarations. */
export type AnyEntity = Readonly<Record<string, unknown>>;

export const CLASSES: ReadonlyMap<string, NetworkClass> = new Map(Object.entries(networkParameters));

const IDENTITY_FIELDS = new Map(
  [...CLASSES].map(([name, { dimensions }]) => [
    name,
    dimensions.length ? dimensions.map(({ field }) => field) : ["name"],
  ]),
);

/** The fields that tell one entity of a class from another. */
export function identityFields(className: string): readonly string[] {
  return IDENTITY_FIELDS.get(className) ?? ["name"];
}

function namesOf(className: string, entity: object): unknown[] {
  return identityFields(className).map((field) => (entity as AnyEntity)[field]);
}

/** Equal for two entities of a class just when they are the same one. */
export function entityKey(className: string, entity: object): string {
  return JSON.stringify(namesOf(className, entity));
}

/**
 * How diagnostics name an entity in `place.entity`. A reader can use it to add the file and line.
 *
 * @example
 * entityLabel("unit__outputNode", { unit: "coal", node: "west" }); // 'unit__outputNode "coal", "west"'
 */
export function entityLabel(className: string, entity: object): string {
  const names = namesOf(className, entity).map((name) => quote(String(name ?? "")));
  return `${className} ${names.join(", ")}`;
}

export function entitiesOf(layer: object, className: string): readonly AnyEntity[] {
  return (layer as Record<string, readonly AnyEntity[] | undefined>)[className] ?? [];
}
