import type { NetworkClassName } from "../input/network-parameters";
import { type AnyEntity, CLASSES } from "../scenarios/entities";
import type { CheckContext } from "./context";
import { NEEDS, type Need } from "./needs";
import { findNumber } from "./values";

/** A method is never guessed from the data, so data whose method is off would be ignored in silence. */
export function checkEffects(context: CheckContext): void {
  for (const className of Object.keys(NEEDS) as NetworkClassName[]) {
    const needs = NEEDS[className] as readonly Need<NetworkClassName>[];
    for (const entity of context.all(className)) {
      const reported = new Set<string>();
      for (const [parameters, needed, isMet] of needs) {
        const given = (parameters as readonly string[]).filter(
          (name) => !reported.has(name) && saysSomething(className, entity, name),
        );
        if (given.length === 0 || isMet(entity, context)) continue;
        const others = given.length > 1 ? ` The same goes for ${given.slice(1).join(", ")}.` : "";
        context
          .about(className, entity)
          .warning("no-effect", given[0], `It has no effect: it needs ${needed}.${others}`);
        for (const name of given) reported.add(name);
      }
    }
  }
}

/** Templates fill whole columns with defaults, which is no mistake. */
function saysSomething(className: string, entity: AnyEntity, name: string): boolean {
  const value = entity[name];
  const standard = CLASSES.get(className)?.parameters[name].default;
  if (value === undefined || value === "fix_nothing") return false;
  if (typeof value !== "object") return value !== standard && !(standard === null && value === 0);
  return findNumber(value, (number) => number !== standard) !== undefined;
}
