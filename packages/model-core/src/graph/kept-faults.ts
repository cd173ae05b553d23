import type { GraphLayout } from "./model/declaration";

/**
 * Tulipa's faults that are repeated by default, so that published numbers can be reproduced.
 * Each gives a warning when the input is affected, and `corrected` turns all of them off.
 */
export interface KeptFaults {
  /** Seasonal storage gives up η × its output, not output / η, so it delivers more than it loses. */
  readonly seasonalDischargeGainsEnergy: boolean;
  /** Without unit commitment, a ramp limit is a share of one unit, however many there are. */
  readonly rampLimitCountsOneUnit: boolean;
  /** A block that meets several charging modes of a store takes their sum, not their mean. */
  readonly chargingModesAddUp: boolean;
  /** A transport flow's cost is signed, so running backwards earns it. */
  readonly backwardTransportEarns: boolean;
}

export function keptFaults(layout: GraphLayout, corrected = false): KeptFaults {
  return {
    seasonalDischargeGainsEnergy: !corrected && (layout === "v0.7" || layout === "v0.8"),
    rampLimitCountsOneUnit: !corrected,
    chargingModesAddUp: !corrected && layout === "v0.22",
    backwardTransportEarns: !corrected,
  };
}
