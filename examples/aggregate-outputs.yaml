# The flows of two nodes in one table, with both wind farms as one column.
time: {steps: 4}

nodes:
  east: {has_balance: true, inflow: -60}
  west: {has_balance: true, inflow: -40}

connections:
  line: {from: east, to: west, existing: 100}

groups:
  country:
    nodes: [east, west]
    output_node_flows: true
  all_wind:
    unit_flows: {east_wind: [east], west_wind: [west]}
    output_aggregate_flows: true

profiles:
  coast: [0.2, 0.4, 0.6, 0.8]

units:
  east_wind:
    existing: 60
    outputs:
      east:
        profiles: {coast: upper_limit}
  west_wind:
    existing: 40
    outputs:
      west:
        profiles: {coast: upper_limit}
  gas:
    existing: 100
    outputs:
      east: {other_operational_cost: 50}
