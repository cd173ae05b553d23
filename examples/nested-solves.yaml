# A coarse solve of the whole time tells a rolling dispatch how much to keep in store.
time: {steps: 8}

timesets:
  coarse: {new_stepduration: 2}
  hourly: {}

model:
  solves: [storage]

solves:
  storage:
    period_timeset: {y2030: coarse}
    fix_storage_periods: [y2030]
    contains_solves: [dispatch]
  dispatch:
    period_timeset: {y2030: hourly}
    realized_periods: [y2030]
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
    storage_state_start: 1
    storage_nested_fix_method: fix_quantity

units:
  discharge: {existing: 50, inputs: [store], outputs: [town]}
  import:
    existing: 50
    outputs:
      town: {other_operational_cost: [60, 60, 40, 40, 40, 40, 200, 200]}
