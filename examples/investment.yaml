# Solar panels and a two-hour battery are built because they cost less than diesel.
time: {steps: 4}

solves:
  plan:
    invest_periods: [y2030]
    realized_periods: [y2030]

x-buildable: &buildable
  invest_method: invest_no_limit
  interest_rate: 0.05
  lifetime: 20

nodes:
  town: {has_balance: true, inflow: -50}
  battery:
    <<: *buildable
    invest_cost: 200 # per kWh
    has_balance: true
    has_storage: true
    storage_binding_method: bind_within_solve
    constraint_capacity_coefficient: {two_hours: 1}

connections:
  inverter:
    <<: *buildable
    invest_cost: 100 # per kW
    from: town
    to: battery
    constraint_capacity_coefficient: {two_hours: -2}

constraints:
  two_hours: {sense: equal} # new MWh - 2 × new MW = 0

profiles:
  sun: [1, 1, 0, 0]

units:
  solar:
    <<: *buildable
    invest_cost: 600
    outputs:
      town:
        profiles: {sun: upper_limit}
  diesel:
    existing: 50
    outputs:
      town: {other_operational_cost: 200}
