import { addBalances, type Prices } from "./balance";
import { Build, type WindowInput } from "./build";
import { addCapacities, type Capacities } from "./capacity";
import { addCapacityMargins, type MarginSlack } from "./capacity-margin";
import { addCo2, type Emissions } from "./co2";
import { addConversions } from "./conversion";
import { addFlowLimits } from "./flow-limits";
import { addFlows, type Flows } from "./flows";
import { addGroupFlowLimits } from "./group-flows";
import { addInertia } from "./inertia";
import { readInflows } from "./inflow";
import { addInvestmentLimits } from "./investment-limits";
import { addMinimumLoads } from "./minimum-load";
import { addMinimumTimes } from "./minimum-times";
import { addNonAnticipativity } from "./non-anticipativity";
import { addNonSynchronousLimits } from "./non-synchronous";
import { addStatuses } from "./online";
import { addCommodityCosts, addVariableCosts } from "./operating-costs";
import { addProfiles } from "./profiles";
import { addRamps } from "./ramps";
import { addOffers } from "./reserve-offers";
import { addReserveRequirements } from "./reserve-requirements";
import { addStorages, type Storages } from "./storage";
import { addStorageEnds } from "./storage-ends";
import { addUserConstraints } from "./user-constraints";

/** The problem of one window, with the parts of it that later windows and the results are read from. */
export interface BuiltWindow {
  readonly build: Build;
  readonly capacities: Capacities;
  readonly flows: Flows;
  readonly storages: Storages;
  readonly prices: Prices;
  readonly emissions: Emissions;
  readonly marginSlacks: readonly MarginSlack[];
}

export function buildWindow(input: WindowInput): BuiltWindow {
  const build = new Build(input);
  const inflows = readInflows(build);

  const capacities = addCapacities(build);
  addInvestmentLimits(build, capacities);

  const statuses = addStatuses(build, capacities);
  const flows = addFlows(build, capacities, statuses);
  const offers = addOffers(build, capacities, statuses, flows);
  const operation = { capacities, statuses, flows, offers };
  addConversions(build, flows, statuses);
  addFlowLimits(build, operation);
  addMinimumLoads(build, operation);
  addMinimumTimes(build, capacities, statuses);
  addRamps(build, operation);

  const storages = addStorages(build, capacities);
  addProfiles(build, operation, storages);
  addStorageEnds(build, capacities, storages, flows);
  const prices = addBalances(build, flows, storages, inflows);

  addReserveRequirements(build, operation, inflows);
  addInertia(build, operation);
  addNonSynchronousLimits(build, flows, inflows);
  const marginSlacks = addCapacityMargins(build, operation, storages, inflows);
  addGroupFlowLimits(build, operation);
  addUserConstraints(build, operation, storages);
  addNonAnticipativity(build, operation);

  addCommodityCosts(build, flows);
  addVariableCosts(build, flows);
  const emissions = addCo2(build, flows);

  return { build, capacities, flows, storages, prices, emissions, marginSlacks };
}
