import type { HandSolved } from "../hand-solved";
import { burner, join, plant, town } from "../parts";

const supply = plant("gas", 1000, 1);
const dear = plant("gas", 100, [10, 30]);

export const inflow: HandSolved[] = [
  {
    of: "node.inflow_method=use_original",
    does: "takes the series as it is",
    model: join(town([10, 30], { inflow_method: "use_original" }), supply),
    cost: 10 + 30,
  },
  {
    of: "node.inflow_method=no_inflow",
    does: "drops the series",
    model: join(town([10, 30], { inflow_method: "no_inflow" }), supply),
    cost: 0,
  },
  {
    of: "node.inflow_method=scale_to_annual_flow",
    does: "gives the timeset its share of the year",
    // 87,600 MWh a year is 20 in two hours: half of the series.
    model: join(town([10, 30], { inflow_method: "scale_to_annual_flow", annual_flow: 87_600 }), supply),
    cost: 20,
    tables: { node__period__t: { inflow: [-5, -15] } },
  },
  {
    of: "node.inflow_method=scale_in_proportion",
    does: "gives the whole timeline its share of the year",
    // 175,200 MWh a year is 80 in four hours: half of the 160 of the series. Two of the hours are solved.
    model: join(
      town([10, 30, 60, 60], { inflow_method: "scale_in_proportion", annual_flow: 175_200 }),
      supply,
      {
        timeset: [{ name: "morning", timeset_duration: { t0001: 2 } }],
      },
    ),
    objective: (5 + 15) * 4380,
    tables: { node__period__t: { inflow: [-5, -15] } },
  },
  {
    of: "node.inflow_method=scale_to_annual_and_peak_flow",
    does: "stretches and shifts the series",
    // A mean of 30 MW with a peak of 60 is 3 × the series − 30.
    model: join(
      town([10, 20, 30], {
        inflow_method: "scale_to_annual_and_peak_flow",
        annual_flow: 30 * 8760,
        peak_inflow: -60,
      }),
      supply,
    ),
    cost: 90,
    tables: { node__period__t: { inflow: [0, -30, -60] } },
  },
  {
    does: "inflow is energy a step, and flows are power",
    // 100 MW give 200 MWh in two hours, so 40 of 240 are unserved.
    model: join(town([240], {}, 2), plant("gas", 100, 10)),
    cost: 200 * 10 + 40 * 1000,
  },
  {
    of: "node.has_balance=true",
    does: "pays for what is lacking and what is left over",
    model: town([10, -30], { has_balance: true, penalty_down: 7 }),
    cost: 10 * 1000 + 30 * 7,
  },
  {
    of: "node.has_balance=false",
    does: "makes a free source",
    model: join(town([40]), burner({}, {}, { other_operational_cost: 2 }), {
      node: [{ name: "coal", has_balance: false }],
    }),
    cost: 40 * 2,
  },
  {
    of: "node.node_type=balance_within_period",
    does: "lets supply come at any step of the period",
    model: join(town([40, 40], { has_balance: false, node_type: "balance_within_period" }), dear),
    cost: 80 * 10,
    tables: { unit__outputNode__period__t: { gas__town: [80, 0] } },
  },
];
