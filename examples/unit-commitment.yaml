# Coal cannot run below half load, costs money to start, and rises by at most 30 MW an hour.
time: {steps: 6}

nodes:
  town: {has_balance: true, inflow: [-20, -60, -100, -100, -100, -20]}
  coal_market: {}

commodities:
  coal: {price: 10, nodes: [coal_market]}

units:
  coal_plant:
    existing: 100
    startup_method: binary
    startup_cost: 100 # per MW started
    min_load: 0.5
    conversion_method: min_load_efficiency
    efficiency: 0.4
    efficiency_at_min_load: 0.35
    inputs: [coal_market]
    outputs:
      town:
        ramp_method: ramp_limit
        ramp_speed_up: 0.005 # of the capacity in a minute
  engine:
    existing: 100
    outputs:
      town: {other_operational_cost: 90}
