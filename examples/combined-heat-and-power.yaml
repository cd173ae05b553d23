# A back-pressure plant makes two parts of heat for each part of power.
time: {steps: 4}

nodes:
  power: {has_balance: true, inflow: -60}
  heat: {has_balance: true, inflow: [-40, -80, -120, -160]}
  wood_market: {}

commodities:
  wood: {price: 18, nodes: [wood_market]}

constraints:
  back_pressure: {sense: equal} # 2 × power - heat = 0

units:
  chp:
    existing: 300 # both outputs together
    efficiency: 0.9
    inputs: [wood_market]
    outputs:
      power:
        constraint_flow_coefficient: {back_pressure: 2}
      heat:
        constraint_flow_coefficient: {back_pressure: -1}
  boiler:
    existing: 200
    outputs:
      heat: {other_operational_cost: 45}
  import:
    existing: 100
    outputs:
      power: {other_operational_cost: 80}
