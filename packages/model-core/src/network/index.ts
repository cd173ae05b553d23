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
