import { BY_BRANCH, CONSTANT, choice, quantity } from "../declaration";

const SHARE = { unit: "share", default: 0, minimum: 0 };

export const reserveRequirementParameters = {
  reserve_method: choice(
    [
      "no_reserve",
      "timeseries_only",
      "dynamic_only",
      "large_failure_only",
      "timeseries_and_dynamic",
      "timeseries_and_large_failure",
      "dynamic_and_large_failure",
      "all",
    ],
    "no_reserve",
    "What sets the need for reserve.",
  ),
  reservation: quantity(BY_BRANCH, "The reserve needed.", { unit: "MW", default: 0, minimum: 0 }),
  penalty_reserve: quantity(CONSTANT, "The cost of missing reserve.", {
    unit: "currency/MWh",
    default: 5000,
  }),
  increase_reserve_ratio: quantity(
    CONSTANT,
    "The part of the group's demand that adds to the dynamic need.",
    SHARE,
  ),
};

export const reserveOfferParameters = {
  max_share: quantity(CONSTANT, "The part of the capacity that can be held in reserve.", SHARE),
  reliability: quantity(CONSTANT, "The part of the offer that counts towards the need.", {
    ...SHARE,
    default: 1,
  }),
  increase_reserve_ratio: quantity(CONSTANT, "The part of this flow that adds to the dynamic need.", SHARE),
  large_failure_ratio: quantity(CONSTANT, "The part of this flow whose loss the others must cover.", SHARE),
};
