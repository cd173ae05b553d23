# Two changes, alone and together.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}

units:
  gas:
    existing: 150
    outputs:
      town: {other_operational_cost: 50}

alternatives:
  wind_farm:
    profiles:
      coast: [0.1, 0.4, 0.7, 0.4]
    units:
      wind:
        existing: 100
        outputs:
          town:
            profiles: {coast: upper_limit}
  growth:
    description: A fifth more demand.
    nodes:
      town: {inflow: -120}

scenarios:
  today: []
  windy: [wind_farm]
  future: [wind_farm, growth]
