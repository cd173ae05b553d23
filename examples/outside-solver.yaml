# The solve asks for CPLEX. Where that is not installed, the built-in solver is used, with a notice.
time: {steps: 4}

solves:
  dispatch:
    solver: cplex

nodes:
  town: {has_balance: true, inflow: [-60, -80, -100, -80]}

units:
  gas:
    existing: 100
    outputs:
      town: {other_operational_cost: 50}
