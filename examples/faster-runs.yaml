# One model at three levels of detail.
time: {steps: 12}

timesets:
  steps: {}

nodes:
  town:
    has_balance: true
    inflow: [-20, -20, -30, -60, -90, -100, -100, -90, -80, -60, -30, -20]

units:
  coal:
    existing: 100
    startup_method: binary
    startup_cost: 20
    min_load: 0.5
    outputs:
      town: {other_operational_cost: 30}
  engine:
    existing: 100
    outputs:
      town: {other_operational_cost: 90}

alternatives:
  no_integers:
    units:
      coal: {startup_method: linear}
  long_steps:
    timesets:
      steps: {new_stepduration: 3}

scenarios:
  exact: []
  linear: [no_integers]
  coarse: [no_integers, long_steps]
