# Cheap power in the north reaches the south until the line is full.
time: {steps: 4}

nodes:
  north: {has_balance: true}
  south: {has_balance: true, inflow: [-40, -60, -120, -70]}

connections:
  line:
    from: north
    to: south
    existing: 80
    efficiency: 0.8

units:
  hydro:
    existing: 200
    outputs:
      north: {other_operational_cost: 8}
  gas:
    existing: 100
    outputs:
      south: {other_operational_cost: 70}
