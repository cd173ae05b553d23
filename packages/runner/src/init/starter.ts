export const SCHEMA_FILE = "gridloom.schema.json";

export const STARTER = `# yaml-language-server: $schema=${SCHEMA_FILE}
#
# One day in a town with a gas plant and a wind farm.
# Power is in MW, energy in MWh, and money in any one currency.
# The first line gives an editor with YAML support completion and help.

format_version: 1

time:
  start: 2030-01-01
  steps: 24 # of one hour each; costs are scaled from these to a whole year

# A node is a place where energy is balanced, stored or bought.
nodes:
  town:
    has_balance: true # supply must equal demand at every step
    # Demand is a negative inflow: one number, one for each step, or a column of a file,
    # as in {file: demand.csv, column: town, scale: -1}.
    inflow: [-60, -55, -50, -50, -55, -65, -85, -105, -110, -105, -100, -100,
             -95, -95, -95, -100, -110, -130, -140, -130, -115, -100, -85, -70]
    penalty_up: 3000 # the cost of each MWh that is not served
  gas_market: {} # with no balance, it gives as much as is asked of it

commodities:
  gas:
    price: 30 # for each MWh of fuel
    co2_content: 0.2 # tonnes in each MWh of fuel
    nodes: [gas_market]

# A unit turns inputs into outputs.
units:
  gas_plant:
    existing: 150 # MW of output
    efficiency: 0.5
    inputs: [gas_market]
    outputs: [town]
  wind_farm:
    existing: 80
    outputs:
      town:
        profiles: {wind: upper_limit} # it may give less than the wind allows

# A profile is a share of capacity at each step.
profiles:
  wind: [0.8, 0.9, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.3, 0.2, 0.2,
         0.1, 0.1, 0.2, 0.2, 0.3, 0.3, 0.4, 0.5, 0.6, 0.7, 0.7, 0.8]

# An alternative holds changes, and a scenario lists the alternatives to apply.
# Uncomment these, then choose one with --scenario, or run all with gridloom batch.
#
# alternatives:
#   more_wind:
#     units:
#       wind_farm: {existing: 160}
#
# scenarios:
#   today: []
#   windy: [more_wind]
`;
