# Water is pumped up when power is cheap and let down when it is dear.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}
  upper_basin: &basin # water, counted as the MWh that it gives in the turbine
    has_balance: true
    has_storage: true
    existing: 160
    storage_binding_method: bind_within_solve
  lower_basin: *basin

constraints:
  turbine_split: {sense: equal} # power = water
  pump_power: {sense: equal} # 0.8 × power = water

units:
  turbine:
    existing: 160 # 80 MW of power, and as much water
    efficiency: 2
    inputs: [upper_basin]
    outputs:
      town: {constraint_flow_coefficient: {turbine_split: 1}}
      lower_basin: {constraint_flow_coefficient: {turbine_split: -1}}
  pump:
    existing: 80
    inputs:
      lower_basin: {constraint_flow_coefficient: {pump_power: -1}}
      town:
        coefficient: 0 # power does not turn into water
        constraint_flow_coefficient: {pump_power: 0.8}
    outputs: [upper_basin]
  import:
    existing: 200
    outputs:
      town: {other_operational_cost: [20, 20, 100, 100]}
