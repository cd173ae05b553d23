# A battery moves the midday sun to the evening.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -50}
  battery:
    has_balance: true
    has_storage: true
    existing: 72 # MWh
    storage_binding_method: bind_within_solve

connections:
  inverter: {from: town, to: battery, existing: 50, efficiency: 0.9}

profiles:
  sun: [1, 1, 0, 0]

units:
  solar:
    existing: 100
    outputs:
      town:
        profiles: {sun: upper_limit}
  diesel:
    existing: 50
    outputs:
      town: {other_operational_cost: 200}
