import type { Entity } from "../system/system";
import { type Account, isKept, type Sighting } from "./accounts";
import { sumBy } from "./series";
import type { View } from "./view";

/** An entity's capacity in one period, in MW or MWh. */
export interface PeriodCapacity {
  readonly entity: Entity;
  /** The first account of the period. */
  readonly account: Account;
  /** What that account's window started from, so without its builds in earlier periods. */
  readonly existing: number;
  readonly invested: number;
  readonly retired: number;
  readonly total: number;
}

export function capacityUnit(kind: Entity["kind"]): "MW" | "MWh" {
  return kind === "node" ? "MWh" : "MW";
}

/** Each period once, as the first window that keeps it saw it, with what later windows decided in it. */
export function periodCapacities({ accounts }: View, entities: readonly Entity[]): PeriodCapacity[] {
  const periods = new Map<string, { account: Account; sightings: Sighting[] }>();
  for (const account of [...accounts.filter(isKept), ...accounts.filter((other) => !isKept(other))]) {
    const { name, first, investments } = account;
    const known = periods.get(name);
    if (known) known.sightings.push(...investments);
    else periods.set(name, { account, sightings: [...new Set([first, ...investments])] });
  }
  return entities.flatMap((entity) =>
    [...periods.values()].map(({ account, sightings }) => {
      const [first, ...later] = sightings.flatMap(({ capacities }) => capacities.get(entity) ?? []);
      const built = sumBy(later, ({ built }) => built);
      const retired = sumBy(later, ({ retired }) => retired);
      return {
        entity,
        account,
        existing: first.existing,
        invested: first.built + built,
        retired: first.retired + retired,
        total: first.total + built - retired,
      };
    }),
  );
}
