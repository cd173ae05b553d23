# Wind may cover at most 60% of the demand, however much of it there is.
time: {steps: 4}

nodes:
  island: {has_balance: true, inflow: -100}

groups:
  grid:
    nodes: [island]
    has_non_synchronous: true
    non_synchronous_limit: 0.6

profiles:
  coast: [0.2, 0.5, 0.8, 1]

units:
  wind:
    existing: 100
    outputs:
      island:
        is_non_synchronous: true
        profiles: {coast: upper_limit}
  diesel:
    existing: 100
    outputs:
      island: {other_operational_cost: 200}
