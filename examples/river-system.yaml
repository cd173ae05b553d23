# Water makes power at two dams in turn, and the river below must never run dry.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -200}
  upper_lake: &lake # in thousands of cubic metres
    has_balance: true
    has_storage: true
    existing: 1000
    inflow: 100
    storage_binding_method: bind_within_solve
  lower_lake:
    <<: *lake
    inflow: 0
  river:
    has_balance: true
    inflow: -20 # the least flow
    penalty_down: 0 # more is welcome

constraints:
  upper_head: {sense: equal} # power = 0.5 × water
  lower_head: {sense: equal} # power = 0.25 × water

units:
  upper_dam:
    existing: 600 # water and power together
    efficiency: 1.5
    inputs: [upper_lake]
    outputs:
      town: {constraint_flow_coefficient: {upper_head: 1}}
      lower_lake: {constraint_flow_coefficient: {upper_head: -0.5}}
  lower_dam:
    existing: 500
    efficiency: 1.25
    inputs: [lower_lake]
    outputs:
      town: {constraint_flow_coefficient: {lower_head: 1}}
      river: {constraint_flow_coefficient: {lower_head: -0.25}}
  spillway:
    existing: 1000
    inputs: [upper_lake]
    outputs: [lower_lake]
  import:
    existing: 200
    outputs:
      town: {other_operational_cost: [30, 90, 80, 40]}
