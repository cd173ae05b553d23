# A reservoir saves its water for the hours when power is dear.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}
  lake: # in thousands of cubic metres
    has_balance: true
    has_storage: true
    existing: 1000
    inflow: 100
    penalty_down: 0 # water may be spilled
    storage_binding_method: bind_within_solve

units:
  hydro:
    existing: 100
    efficiency: 0.5 # MWh from a thousand cubic metres
    inputs: [lake]
    outputs: [town]
  import:
    existing: 100
    outputs:
      town: {other_operational_cost: [30, 90, 80, 40]}
