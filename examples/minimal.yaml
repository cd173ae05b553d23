# One demand, one plant and a day of data.
time: {steps: 24}

nodes:
  town:
    has_balance: true
    inflow: [-60, -55, -50, -50, -55, -65, -85, -105, -110, -105, -100, -100,
             -95, -95, -95, -100, -110, -130, -140, -130, -115, -100, -85, -70]

units:
  gas:
    existing: 150
    outputs:
      town: {other_operational_cost: 50}
