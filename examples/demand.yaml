# Three ways to give a demand: constant, scaled to a yearly total, and scaled to a total and a peak.
time: {steps: 4}

nodes:
  smelter:
    has_balance: true
    inflow: -40
  town:
    has_balance: true
    inflow: &shape [-1, -2, -3, -2]
    inflow_method: scale_to_annual_flow
    annual_flow: 876000 # a mean of 100 MW
  city:
    has_balance: true
    inflow: *shape
    inflow_method: scale_to_annual_and_peak_flow
    annual_flow: 876000
    peak_inflow: -120

units:
  grid:
    existing: 500
    outputs:
      smelter: {other_operational_cost: 50}
      town: {other_operational_cost: 50}
      city: {other_operational_cost: 50}
