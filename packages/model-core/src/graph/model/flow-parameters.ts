import { AMOUNT, COST, FACTOR, FLAG, flowKey, unitCostParameters, unitParameters } from "./declaration";

export const flowConstants = {
  ...flowKey,
  carrier: { type: "text", default: null, meaning: "A label for what flows." },
  is_transport: { ...FLAG, meaning: "Whether it runs both ways, within a capacity of its own." },
  ...unitParameters,
} as const;

export const flowMilestoneParameters = {
  investable: { ...FLAG, meaning: "Whether units of transport may be built." },
  operational_cost: {
    ...COST,
    formerly: "variable_cost",
    unit: "per MWh",
    meaning: "The cost of what flows.",
  },
  commodity_price: { ...COST, unit: "per MWh", meaning: "The price of the fuel behind the flow." },
  dc_opf: { ...FLAG, meaning: "Whether the flow follows the voltage angles at its ends." },
  reactance: { type: "number", default: 0.3, unit: "p.u.", meaning: "The line's reactance, for dc_opf." },
} as const;

export const flowCommissionParameters = {
  ...unitCostParameters,
  efficiency: { ...FACTOR, meaning: "The share that passes each end that is a storage or conversion asset." },
  capacity_coefficient: { ...FACTOR, meaning: "How much of an asset's capacity one MW of this flow takes." },
  conversion_coefficient: { ...FACTOR, meaning: "Its weight in a conversion balance; 0 leaves it out." },
  producer_efficiency: { ...FACTOR, meaning: "The MWh of flow from one MWh of fuel." },
} as const;

export const flowStockParameters = {
  initial_export_units: { ...AMOUNT, meaning: "The units that exist in the flow's direction." },
  initial_import_units: { ...AMOUNT, meaning: "The units that exist against the flow's direction." },
  initial_export_capacity: { ...AMOUNT, unit: "MW", meaning: "What exists besides initial_export_units." },
  initial_import_capacity: { ...AMOUNT, unit: "MW", meaning: "What exists besides initial_import_units." },
  decommissionable: { ...FLAG, meaning: "Whether units may be closed to save their fixed cost." },
} as const;
