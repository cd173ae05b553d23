import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { join, line, market, town } from "../parts";

/** 10 MWh too many in the hills, and a line that loses half and costs 1 for each MWh that arrives. */
function surplus(transfer_method: NetworkEntity<"connection">["transfer_method"]): NetworkModel {
  return join(
    town([0]),
    { node: [{ name: "hills", has_balance: true, inflow: 10, penalty_down: 1000 }] },
    line("line", "hills", "town", {
      transfer_method,
      existing: 50,
      efficiency: 0.5,
      other_operational_cost: 1,
    }),
  );
}

function imports(connection: Omit<NetworkEntity<"connection">, "name">): NetworkModel {
  return join(
    town([60]),
    market("grid", 10),
    line("line", "grid", "town", { existing: 50, efficiency: 0.8, ...connection }),
  );
}

export const connections: HandSolved[] = [
  ...(["regular", "variable_cost_only"] as const).map((method) => ({
    of: `connection.transfer_method=${method}`,
    does: "may flow both ways at once, and so burn a surplus",
    // With a out and b back, the town has a = 2b and the hills 10 + b = 2a.
    model: surplus(method),
    cost: 20 / 3 + 10 / 3,
    tables: { connection__period__t: { line__hills__town: [20 / 3 - 10 / 3] } },
  })),
  {
    of: "connection.transfer_method=exact",
    does: "flows one way at a time",
    // Half of the surplus is lost on the way, and the town has to remove the rest.
    model: surplus("exact"),
    cost: 5 * 1 + 5 * 1000,
  },
  {
    of: "connection.transfer_method=no_losses_no_variable_cost",
    does: "has one signed flow within the available capacity",
    // 50 of the 70 MWh go back; 20 are left over at one end and lacking at the other.
    model: join(
      town([30, -70]),
      { node: [{ name: "hills", has_balance: true, inflow: [30, -70], penalty_up: 2000 }] },
      line("line", "hills", "town", {
        transfer_method: "no_losses_no_variable_cost",
        existing: 100,
        availability: 0.5,
      }),
    ),
    cost: 20 * 1000 + 20 * 2000,
    tables: { connection__period__t: { line__hills__town: [30, -50] } },
  },
  {
    of: "connection.startup_method=no_startup",
    does: "leaves capacity to limit what arrives",
    model: imports({ startup_method: "no_startup" }),
    cost: (50 / 0.8) * 10 + 10 * 1000,
  },
  ...(["linear", "binary"] as const).map((startup_method) => ({
    of: `connection.startup_method=${startup_method}`,
    does: "is refused",
    model: imports({ startup_method }),
    refuses: "startup_method",
  })),
];
