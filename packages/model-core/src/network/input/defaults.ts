import type { NetworkClass } from "./declaration";
import type { NetworkEntity } from "./network-model";
import { type NetworkClassName, networkParameters } from "./network-parameters";

export type ParametersOf<Class extends NetworkClassName> = (typeof networkParameters)[Class]["parameters"];

type NullIfOptional<P> = P extends { readonly default: string | number | boolean } ? never : null;

/** An entity with every parameter present: its default, or null, where it sets none. */
export type WithDefaults<Class extends NetworkClassName> = {
  readonly [Name in keyof NetworkEntity<Class>]-?:
    | Exclude<NetworkEntity<Class>[Name], undefined>
    | (Name extends keyof ParametersOf<Class> ? NullIfOptional<ParametersOf<Class>[Name]> : never);
};

export function withDefaults<Class extends NetworkClassName>(
  className: Class,
  entity: NetworkEntity<Class>,
): WithDefaults<Class> {
  const { parameters }: NetworkClass = networkParameters[className];
  const filled: Record<string, unknown> = { ...entity };
  for (const name in parameters) filled[name] ??= parameters[name].default ?? null;
  return filled as WithDefaults<Class>;
}
