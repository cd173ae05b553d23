# A wind farm gives what the weather allows, and gas covers the rest.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}

profiles:
  coast: [0.1, 0.4, 0.7, 0.5]

units:
  wind:
    existing: 200
    outputs:
      town:
        profiles: {coast: upper_limit}
  gas:
    existing: 100
    outputs:
      town: {other_operational_cost: 50}
