import { Expression } from "@gridloom/solver";
import type { Subject } from "../system/system";
import type { Build, Capacity, Constraints, Variables } from "./build";
import type { Scope } from "./scope";

export interface UnitType {
  /** MW or MWh. */
  readonly size: number;
  readonly integer: boolean;
  readonly lifetime: number;
}

const FAMILIES = {
  power: ["investment", "investment limit", "decommissioning"],
  energy: ["energy investment", "energy investment limit", "energy decommissioning"],
  transport: ["transport investment", "transport investment limit", "transport decommissioning"],
} as const;

export interface FleetFamilies {
  readonly investment: Variables;
  readonly limit: Constraints<Subject>;
  readonly decommissioning: Variables;
}

export function fleetFamilies(build: Build, kind: keyof typeof FAMILIES, scope: Scope): FleetFamilies {
  const [investment, limit, decommissioning] = FAMILIES[kind];
  return {
    investment: build.variables(investment, scope, "units"),
    limit: build.limitFamily(limit, scope, { unit: "units" }),
    decommissioning: build.variables(decommissioning, scope, "units"),
  };
}

export function isAlive(built: number, lifetime: number, year: number): boolean {
  return built <= year && year < built + lifetime;
}

/** Keeps a limit of 0.3 MW from allowing only two units of 0.1 MW. */
const ROUNDING = 1e-9;

/** The decisions to build and to close the units of one asset or line, over the years. */
export class Fleet {
  readonly #built: { year: number; column: number }[] = [];
  readonly #closed: { year: number; vintage: number; column: number }[] = [];

  constructor(
    private readonly families: FleetFamilies,
    private readonly type: UnitType,
  ) {}

  /** Returns the column of the units built in a year. `limit` is in MW or MWh. */
  invest(subject: Subject, year: number, limit: number | null): number {
    const { size, integer } = this.type;
    const column = this.families.investment.single(subject, { integer });
    if (limit !== null && size > 0) {
      const most = integer ? Math.floor(limit / size + ROUNDING) : limit / size;
      this.families.limit.row(subject).plus(column).atMost(most);
    }
    this.#built.push({ year, column });
    return column;
  }

  decommission(subject: Subject, year: number, vintage: number): void {
    const column = this.families.decommissioning.single(subject, { integer: this.type.integer });
    this.#closed.push({ year, vintage, column });
  }

  /** What exists, plus living investments, less all that has been closed. A null vintage pools them all. */
  capacity(year: number, vintage: number | null, initialUnits: number, initialAmount: number): Capacity {
    const { size, lifetime } = this.type;
    const [built, closed] = [new Expression(), new Expression()];
    for (const decision of this.#built) {
      const counts = (vintage ?? decision.year) === decision.year;
      if (counts && isAlive(decision.year, lifetime, year)) built.plus(decision.column);
    }
    for (const decision of this.#closed) {
      if ((vintage ?? decision.vintage) === decision.vintage && decision.year <= year)
        closed.plus(decision.column);
    }
    const existing = initialAmount + size * initialUnits;
    const existingUnits = initialUnits + (size > 0 ? initialAmount / size : 0);
    return {
      existing,
      invested: new Expression().plus(built, size),
      retired: new Expression().plus(closed, size),
      total: new Expression().constant(existing).plus(built, size).minus(closed, size),
      units: new Expression().constant(existingUnits).plus(built).minus(closed),
    };
  }
}
