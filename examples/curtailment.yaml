# The sun gives more than the town can use, and the group reports how much is lost.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}

groups:
  power:
    nodes: [town]
    output_results: true

profiles:
  sun: [0, 0.75, 0.9, 0.2]

units:
  solar:
    existing: 200
    outputs:
      town:
        profiles: {sun: upper_limit}
  gas:
    existing: 100
    outputs:
      town: {other_operational_cost: 50}
