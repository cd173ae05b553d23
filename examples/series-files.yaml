# Hourly series from a CSV file, read by date into steps of two hours.
time:
  start: 2030-06-01 08:00
  steps: 3
  timestep_duration: 2

nodes:
  town:
    has_balance: true
    inflow: {file: series-files.csv, column: load, scale: -1, quantity: power}

profiles:
  sun: {file: series-files.csv, column: sun}

units:
  solar:
    existing: 100
    outputs:
      town:
        profiles: {sun: upper_limit}
  gas:
    existing: 150
    outputs:
      town: {other_operational_cost: 50}
