# Each solve sees four hours and keeps two, so the store cannot prepare for what lies further on.
time: {steps: 8}

solves:
  dispatch:
    solve_mode: rolling_window
    rolling_solve_jump: 2
    rolling_solve_horizon: 4

nodes:
  town: {has_balance: true, inflow: -50}
  store:
    has_balance: true
    has_storage: true
    existing: 100
    storage_start_end_method: fix_start
    storage_state_start: 1 # full

units:
  discharge: {existing: 50, inputs: [store], outputs: [town]}
  import:
    existing: 50
    outputs:
      town: {other_operational_cost: [60, 60, 40, 40, 40, 40, 200, 200]}
