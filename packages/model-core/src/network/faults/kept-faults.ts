import type { NetworkSettings } from "../input/network-model";

/**
 * The ways in which FlexTool is followed although another form would be right, because the
 * objectives of its own examples depend on them. Each is true while FlexTool's form is in use.
 */
export interface KeptFaults {
  /** Annuities are discounted as if a whole period were its first year, and each solve starts at year 0. */
  readonly coarseInvestmentDiscounting: boolean;
  /** Capacity limits each output of a unit, and each of several inputs, and not the outputs' sum. */
  readonly capacityLimitsEachFlow: boolean;
  /** A forward-bound storage with no fixed start begins at any level, and is idle in its first step. */
  readonly freeStorageStart: boolean;
  /** The fixed start of a cyclic storage is its state after the first step, not before it. */
  readonly startFixedAfterFirstStep: boolean;
  /** `invest_period_total` may also retire, without limit. */
  readonly investingMayRetire: boolean;
  /** A roll starts from the online status at its own end, and with no ramp limit. */
  readonly statusNotCarried: boolean;
  /** No more reserve may be missing than `reservation`, whatever the need is. */
  readonly reserveSlackCapped: boolean;
  /** A solve generated from a two-level map has its outer key as its only period, and runs last. */
  readonly generatedSolvesLackLookAhead: boolean;
  /** Storage starts afresh in each solve, even one that goes on where the last one ended. */
  readonly storageNotCarriedBetweenSolves: boolean;
  /** The realised branch lasts the whole horizon of a roll, and has weight 1 whatever is given. */
  readonly realizedBranchSpansHorizon: boolean;
  /** Total costs hold a decision's annuities for the periods of its window, whether those are realised or not. */
  readonly annuitiesFollowWindow: boolean;
  /** Conversion factors and the means of merged steps are rounded to 6 decimals. */
  readonly roundedFactors: boolean;
}

export const LATEST_DATA_VERSION = 25;

export function keptFaults({ behaviour, dataVersion }: NetworkSettings, corrected: boolean): KeptFaults {
  const keep = behaviour === "flextool" && !corrected;
  return {
    coarseInvestmentDiscounting: keep,
    capacityLimitsEachFlow: keep,
    freeStorageStart: keep,
    startFixedAfterFirstStep: keep,
    investingMayRetire: keep,
    statusNotCarried: keep,
    reserveSlackCapped: keep,
    generatedSolvesLackLookAhead: keep && (dataVersion ?? LATEST_DATA_VERSION) >= LATEST_DATA_VERSION,
    storageNotCarriedBetweenSolves: keep,
    realizedBranchSpansHorizon: keep,
    annuitiesFollowWindow: keep,
    roundedFactors: keep,
  };
}

export function roundFactor(value: number, { roundedFactors }: KeptFaults): number {
  return roundedFactors ? Math.round(value * 1e6) / 1e6 : value;
}
