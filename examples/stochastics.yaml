# The first two hours are known. Water is held back in case the next two are calm.
time: {steps: 4}

solves:
  dispatch:
    realized_periods: [y2030]
    stochastic_branches: # period, branch, first step, whether it comes true: weight
      y2030:
        windy:
          t0001: {"yes": 1}
          t0003: {"yes": 0.5}
        calm:
          t0003: {"no": 0.5}

groups:
  weather:
    units: [wind]
    include_stochastics: true

profiles:
  coast: # branch, first step: values from that step on
    windy:
      t0001: [0.5, 0.5]
      t0003: [1, 1]
    calm:
      t0003: [0, 0]

nodes:
  town: {has_balance: true, inflow: -100}
  lake:
    has_balance: true
    has_storage: true
    existing: 100
    storage_start_end_method: fix_start
    storage_state_start: 1

units:
  wind:
    existing: 100
    outputs:
      town:
        profiles: {coast: upper_limit}
  hydro: {existing: 50, inputs: [lake], outputs: [town]}
  gas:
    existing: 50
    outputs:
      town: {other_operational_cost: 50}
  diesel:
    existing: 100
    outputs:
      town: {other_operational_cost: 300}
