# A day in a town. Try 300 MW of solar,
# or a battery of 600 MWh.
time: { steps: 12, timestep_duration: 2 }

units:
  solar:
    existing: 180 # MW
    outputs:
      town:
        profiles: { sun: upper_limit }
  wind:
    existing: 80
    outputs:
      town:
        profiles: { breeze: upper_limit }
  gas:
    existing: 150
    outputs:
      town: { other_operational_cost: 90 }

nodes:
  town:
    has_balance: true
    inflow: # MWh in each step
      [-140, -130, -140, -200, -220, -210, -200, -210, -250, -280, -230, -170]
  battery:
    has_balance: true
    has_storage: true
    existing: 200 # MWh
    storage_binding_method: bind_within_solve

connections:
  inverter:
    from: town
    to: battery
    existing: 60
    efficiency: 0.95

profiles:
  sun: [0, 0, 0, 0.2, 0.5, 0.8, 0.9, 0.6, 0.2, 0, 0, 0]
  breeze: [0.6, 0.6, 0.5, 0.4, 0.3, 0.2, 0.2, 0.2, 0.3, 0.3, 0.4, 0.5]
