import { type Place, quote } from "@gridloom/diagnostics";
import type { NetworkClass } from "../input/declaration";
import { type ParametersOf, type WithDefaults, withDefaults } from "../input/defaults";
import type { NetworkEntity } from "../input/network-model";
import { type NetworkClassName, networkParameters } from "../input/network-parameters";
import { type KeyNames, Quantity, type QuantityValue } from "../time/quantity";

type Varies<P> = P extends { readonly type: "number"; readonly shapes: readonly (infer Shape)[] }
  ? "period" extends Shape
    ? true
    : false
  : false;

/** An entity's parameters with their defaults, and each number that may vary as a `Quantity`. */
export type Resolved<Class extends NetworkClassName> = {
  readonly [Name in keyof ParametersOf<Class> & keyof WithDefaults<Class>]: Varies<
    ParametersOf<Class>[Name]
  > extends true
    ? Quantity
    : WithDefaults<Class>[Name];
} & { readonly place: Place };

/** A number with neither a value nor a default is 0. */
export function resolve<Class extends NetworkClassName>(
  className: Class,
  entity: NetworkEntity<Class>,
  names: KeyNames,
): Resolved<Class> {
  const { parameters, dimensions }: NetworkClass = networkParameters[className];
  const resolved: Record<string, unknown> = withDefaults(className, entity);
  const fields = dimensions.length > 0 ? dimensions.map(({ field }) => field) : ["name"];
  const place = {
    entity: `${className} ${fields.map((field) => quote(String(resolved[field]))).join(", ")}`,
  };
  for (const column in parameters) {
    const { type, shapes, default: fallback } = parameters[column];
    if (type !== "number" || !shapes.includes("period")) continue;
    const value = (resolved[column] ?? 0) as QuantityValue;
    const keyNames = shapes.includes("time") ? names : null;
    resolved[column] = new Quantity(value, Number(fallback), keyNames, { ...place, column });
  }
  resolved.place = place;
  return resolved as Resolved<Class>;
}
