import { hasOnlineStatus, type Offer, type Port, type ProfileLink, portsAt } from "../system/system";
import { type Build, tabulate } from "./build";
import type { Capacities } from "./capacity";
import type { Flows } from "./flows";
import type { Statuses } from "./online";
import { profileTotal } from "./profiles";
import { StepSum } from "./step-sum";

export interface Offers {
  of(offer: Offer): StepSum;
  /** The process's offers at the port's node, summed over the categories of reserve. */
  at(port: Port, direction: Offer["direction"]): StepSum;
}

/** Upward reserve is a share of capacity, and downward reserve a share of what is delivered. */
export function addOffers(build: Build, capacities: Capacities, statuses: Statuses, flows: Flows): Offers {
  function room(offer: Offer): StepSum {
    const { process, direction } = offer;
    const { total } = capacities(process);
    const profiles = (method: ProfileLink["method"]): ProfileLink[] =>
      process.kind === "connection"
        ? (process.outputs[0]?.profiles.filter((link) => link.method === method) ?? [])
        : [];
    if (direction === "down") {
      const delivered = StepSum.total(
        portsAt(process, offer.node.name).map((port) => flows.at(port).delivered),
      );
      return delivered.minus(total.times(profileTotal(build, profiles("lower_limit"), 0)));
    }
    if (process.kind === "unit" && hasOnlineStatus(process)) return statuses(process).online;
    return total.times(profileTotal(build, profiles("upper_limit"), 1));
  }

  const of = tabulate(build.system.offers, (offer) => {
    const most = room(offer).times(offer.max_share);
    const upper = offer.max_share > 1 ? capacities(offer.process).ceiling : Infinity;
    const reserve = build
      .variables("reserve", "MW")
      .atEachStep(offer, { upper, where: (step) => !most.isZeroAt(step) });
    build.limits("largest reserve share", "MW").atEachStep(offer, reserve.atMost(most));
    build.record("reserve", offer, reserve);
    return reserve;
  });
  return {
    of,
    at: ({ offers }, direction) =>
      StepSum.total(offers.filter((offer) => offer.direction === direction).map(of)),
  };
}
