# Two changes, alone and together.
time: { steps: 4 }

nodes:
  town: { has_balance: true, inflow: -100 }

profiles:
  coast: [0.1, 0.4, 0.7, 0.4]

units:
  gas:
    existing: 150
    outputs:
      town: { other_operational_cost: 50 }
  wind:
    active: false
    existing: 100
    outputs:
      town:
        profiles: { coast: upper_limit }

alternatives:
  wind_farm:
    units:
      wind: { active: true }
  growth:
    description: A fifth more demand.
    nodes:
      town: { inflow: -120 }

scenarios:
  today: []
  windy: [wind_farm]
  future: [wind_farm, growth]
