# Three views of one day: every hour, two samples, and steps of six hours.
time:
  start: 2030-01-01
  steps: 24

timesets:
  whole: {}
  sample:
    timeset_duration: {2030-01-01 02:00: 2, 2030-01-01 14:00: 2}
  coarse:
    new_stepduration: 6

solves:
  dispatch:
    period_timeset: {y2030: whole}

nodes:
  town:
    has_balance: true
    inflow: [-50, -50, -50, -50, -50, -50, -90, -90, -90, -90, -90, -90,
             -150, -150, -150, -150, -150, -150, -110, -110, -110, -110, -110, -110]

units:
  gas:
    existing: 150
    outputs:
      town: {other_operational_cost: 50}
