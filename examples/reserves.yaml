# The cheap plant holds back 20 MW, because only it can provide the reserve.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: [-60, -80, -100, -90]}

groups:
  grid: {nodes: [town]}

reserves:
  primary:
    up:
      groups:
        grid: {reserve_method: timeseries_only, reservation: 20}
      units:
        hydro:
          town: {max_share: 0.5}

units:
  hydro:
    existing: 100
    outputs:
      town: {other_operational_cost: 10}
  gas:
    existing: 100
    outputs:
      town: {other_operational_cost: 60}
