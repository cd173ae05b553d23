import { yearsStanding } from "../equations/annuity";
import type { Period, Solve } from "../planning/window";
import type { Entity } from "../system/system";

interface Entry {
  readonly period: Period;
  readonly built: number;
  readonly retired: number;
}

/** A period of any solve, on this solve's axis of years. */
function yearOf({ name, year }: Period, solve: Solve): number {
  return solve.yearAxis.get(name) ?? year;
}

/** The investments and retirements that windows have realised. */
export class Ledger {
  readonly #entries = new Map<Entity, Entry[]>();

  /** The lifetime of the input's own capacity is counted from `firstPeriod`. */
  constructor(private readonly firstPeriod: Period) {}

  add(entity: Entity, entry: Entry): void {
    if (entry.built === 0 && entry.retired === 0) return;
    this.#entries.set(entity, [...this.#entriesOf(entity), entry]);
  }

  /** What earlier windows built and still stands in the period. */
  standing(entity: Entity, period: Period, solve: Solve): number {
    return this.#entriesOf(entity).reduce((sum, { period: builtIn, built }) => {
      const age = period.year - yearOf(builtIn, solve);
      return age >= 0 && age < yearsStanding(entity, builtIn.name) ? sum + built : sum;
    }, 0);
  }

  /** What earlier windows retired, in any period. */
  retired(entity: Entity): number {
    return this.#entriesOf(entity).reduce((sum, { retired }) => sum + retired, 0);
  }

  /** The capacity that a window finds in the period. The input's own capacity is the first to be retired. */
  existing(entity: Entity, period: Period, solve: Solve): number {
    let ofOriginal = 0;
    let ofBuilt = 0;
    for (const { period: retiredIn, retired } of this.#entriesOf(entity)) {
      if (yearOf(retiredIn, solve) > period.year) continue;
      const part = Math.min(retired, Math.max(0, this.#original(entity, retiredIn, solve) - ofOriginal));
      ofOriginal += part;
      ofBuilt += retired - part;
    }
    const original = Math.max(0, this.#original(entity, period, solve) - ofOriginal);
    return original + Math.max(0, this.standing(entity, period, solve) - ofBuilt);
  }

  #original(entity: Entity, period: Period, solve: Solve): number {
    const age = yearOf(period, solve) - yearOf(this.firstPeriod, solve);
    if (age >= yearsStanding(entity, this.firstPeriod.name)) return 0;
    return entity.existing.in(period.name) * (entity.virtual_unitsize || 1);
  }

  #entriesOf(entity: Entity): readonly Entry[] {
    return this.#entries.get(entity) ?? [];
  }
}
