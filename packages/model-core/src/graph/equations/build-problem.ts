import type { System } from "../system/system";
import { addNodeBalances } from "./balance";
import { Build, type BuildOptions } from "./build";
import { addCapacityLimits, addDirections, addMinimumOutputs, addVintageLimits } from "./capacity";
import { addChargingModes } from "./charge-or-discharge";
import { addConversionBalances } from "./conversion";
import { addEnergyLimits } from "./energy-limits";
import { addFlowRelationships } from "./flow-relationships";
import { addFlows, addVintageFlows } from "./flows";
import {
  addEnergyCapacities,
  addInvestmentGroups,
  addPowerCapacities,
  addTransportCapacities,
} from "./investment";
import { addObjective, addRisk } from "./objective";
import { addBackwardTransportCosts, addCommitmentCosts, addFlowCosts } from "./operating-costs";
import { addPowerFlow } from "./power-flow";
import { addCommittedRamping, addRamping } from "./ramping";
import { addSeasonalStorage } from "./seasonal-storage";
import { addStorage } from "./storage";
import { addTransportLimits } from "./transport";
import { addStartsAndStops, addUnitCommitment } from "./unit-commitment";

/** The whole formulation. A feature may use the variables of those before it. */
const FEATURES: readonly ((build: Build) => void)[] = [
  addFlows,
  addVintageFlows,
  addPowerCapacities,
  addEnergyCapacities,
  addTransportCapacities,
  addInvestmentGroups,
  addNodeBalances,
  addConversionBalances,
  addCapacityLimits,
  addVintageLimits,
  addDirections,
  addMinimumOutputs,
  addStorage,
  addSeasonalStorage,
  addChargingModes,
  addEnergyLimits,
  addTransportLimits,
  addPowerFlow,
  addFlowRelationships,
  addUnitCommitment,
  addStartsAndStops,
  addRamping,
  addCommittedRamping,
  addFlowCosts,
  addBackwardTransportCosts,
  addCommitmentCosts,
  addRisk,
  addObjective,
];

export function buildProblem(system: System, options: BuildOptions): Build {
  const build = new Build(system, options);
  for (const addFeature of FEATURES) addFeature(build);
  return build;
}
