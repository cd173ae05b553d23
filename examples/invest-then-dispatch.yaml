# Capacity is chosen on a sample of the hours, and then tried on all of them.
time: {steps: 8}

timesets:
  sample:
    timeset_duration: {t0001: 2, t0005: 2}
  whole: {}

solves:
  invest:
    period_timeset: {y2030: sample}
    invest_periods: [y2030]
    realized_invest_periods: [y2030]
  dispatch:
    period_timeset: {y2030: whole}
    realized_periods: [y2030]

model:
  solves: [invest, dispatch]

nodes:
  town:
    has_balance: true
    inflow: [-60, -80, -90, -70, -100, -90, -120, -80]

units:
  gas:
    invest_method: invest_no_limit
    invest_cost: 800
    interest_rate: 0.05
    lifetime: 25
    outputs:
      town: {other_operational_cost: 50}
  diesel:
    existing: 50
    outputs:
      town: {other_operational_cost: 300}
