# One table that is written by default is left out, and one that is not is added.
time: {steps: 4}

model:
  output_node_balance_t: false
  output_unit__node_ramp_t: true

nodes:
  town: {has_balance: true, inflow: [-60, -80, -100, -80]}

units:
  gas:
    existing: 100
    outputs:
      town: {other_operational_cost: 50}
