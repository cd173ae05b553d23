# A yearly cap on CO2 moves half of the generation from coal to gas.
time: {steps: 4}

nodes:
  town: {has_balance: true, inflow: -100}
  coal_market: {}
  gas_market: {}

commodities:
  coal: {price: 10, co2_content: 0.36, nodes: [coal_market]}
  gas: {price: 25, co2_content: 0.2, nodes: [gas_market]}

groups:
  emissions:
    nodes: [coal_market, gas_market]
    co2_method: price_period
    co2_price: 10
    co2_max_period: 569400 # tonnes a year

units:
  coal_plant: {existing: 100, efficiency: 0.4, inputs: [coal_market], outputs: [town]}
  gas_plant: {existing: 100, efficiency: 0.5, inputs: [gas_market], outputs: [town]}
