# Demand grows over three decades, and capacity is built as it is needed.
time: {steps: 4}

model:
  solves: [all_at_once]
  discount_rate: 0.04

solves:
  all_at_once:
    years_represented: {y2030: 10, y2040: 10, y2050: 10}
    invest_periods: [y2030, y2040, y2050]
    realized_periods: [y2030, y2040, y2050]
  # Each of these looks one period further than it decides.
  first:
    years_represented: {y2030: 10, y2040: 10}
    invest_periods: [y2030, y2040]
    realized_periods: [y2030]
  second:
    years_represented: {y2040: 10, y2050: 10}
    invest_periods: [y2040, y2050]
    realized_periods: [y2040, y2050]

nodes:
  town:
    has_balance: true
    inflow: [-2, -4, -6, -4]
    inflow_method: scale_to_annual_flow
    annual_flow: {y2030: 876000, y2040: 1051200, y2050: 1401600}

units:
  gas:
    existing: 100
    invest_method: invest_no_limit
    invest_cost: 800
    interest_rate: 0.05
    lifetime: 30
    outputs:
      town: {other_operational_cost: 50}
