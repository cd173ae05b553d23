export { checkNetwork } from "./check/check-network";
export {
  type NetworkClass,
  type NetworkParameter,
  type NetworkShape,
  networkShapes,
} from "./input/declaration";
export { type Keyed, type Mapping, toKeyed } from "./input/keyed";
export type { NetworkEntity, NetworkModel, NetworkSettings, NetworkValue } from "./input/network-model";
export { type NetworkClassName, networkParameters } from "./input/network-parameters";
export { timelineSteps } from "./input/step-names";
export { overrideNetwork } from "./overrides";
export { type NetworkPlan, type PlannedPeriod, type PlannedWindow, planNetwork } from "./plan-network";
export { runNetwork } from "./run-network";
export { chooseScenario } from "./scenarios/choose-scenario";
export { entityLabel } from "./scenarios/entities";
export type {
  LayerEntity,
  NetworkAlternative,
  NetworkLayer,
  NetworkScenario,
  NetworkStudy,
} from "./scenarios/network-study";
export { resolveScenario } from "./scenarios/resolve-scenario";
