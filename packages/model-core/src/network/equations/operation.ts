import type { Capacities } from "./capacity";
import type { Flows } from "./flows";
import type { Statuses } from "./online";
import type { Offers } from "./reserve-offers";

/** The variables of units and connections, which most constraints are written on. */
export interface Operation {
  readonly capacities: Capacities;
  readonly statuses: Statuses;
  readonly flows: Flows;
  readonly offers: Offers;
}
