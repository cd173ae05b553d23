import { delaysOf } from "../equations/delay";
import { minimumTimes, rampSpeed } from "../equations/online";
import { rampCost } from "../equations/ramps";
import { needs } from "../equations/reserve-requirements";
import { storageMethods } from "../equations/storage-methods";
import { hasOnlineStatus, isLossless, portsOf, type UnitPort } from "../system/system";
import { type Finding, placesOf } from "./finding";

function isDirectInput({ side, process }: UnitPort): boolean {
  return side === "input" && process.form === "direct";
}

export const FIXED_IN_OPERATION: readonly Finding[] = [
  {
    message:
      "FlexTool holds a unit with several flows on one side and none on the other at zero. It may run.",
    find: ({ units }) =>
      placesOf(
        units,
        "conversion_method",
        ({ form, inputs, outputs }) => form === "hub" && (inputs.length === 0 || outputs.length === 0),
      ),
  },
  {
    message:
      "FlexTool excludes flow in both directions only if the capacity is exactly one unit. It is always excluded.",
    find: ({ connections }) =>
      placesOf(connections, "transfer_method", (connection) => {
        const { existing, virtual_unitsize, invest_method } = connection;
        const isOneUnit = virtual_unitsize ? existing.is(1) : existing.shape === "constant";
        return hasOnlineStatus(connection) && (!isOneUnit || invest_method !== "not_allowed");
      }),
  },
  {
    message: "FlexTool limits a lossless connection by its availability only forwards. It applies both ways.",
    find: ({ connections }) =>
      placesOf(connections, "availability", (line) => isLossless(line) && !line.availability.is(1)),
  },
  {
    message: "FlexTool does not share loss of load. It is shared.",
    find: ({ groups }) =>
      placesOf(groups, "share_loss_of_load", ({ share_loss_of_load }) => share_loss_of_load !== "no"),
  },
  {
    message:
      "With these methods FlexTool detaches the storage from the node's balance, or counts its state twice in later rolls. It is bound forwards there.",
    find: ({ storages, kept, hasLaterRolls }) =>
      placesOf(storages, "storage_binding_method", (node) => {
        const { isCyclic, cycle } = storageMethods(node, kept);
        return node.storage_binding_method === "bind_within_model" || (isCyclic && (!cycle || hasLaterRolls));
      }),
  },
  {
    message: "FlexTool 3.14 ignores the profiles of nodes. They bind the storage's state.",
    find: ({ storages }) => placesOf(storages, "has_storage", ({ profiles }) => profiles.length > 0),
  },
  {
    message: "FlexTool enforces only a constant minimum load. The series is enforced.",
    find: ({ units }) =>
      placesOf(units, "min_load", (unit) => hasOnlineStatus(unit) && unit.min_load.shape !== "constant"),
  },
  {
    message: "FlexTool ignores minimum up and down times. They are applied.",
    find: ({ units }) =>
      placesOf(units, "minimum_time_method", (unit) => minimumTimes(unit).up + minimumTimes(unit).down > 0),
  },
  {
    message: "FlexTool ignores the ramp cost. It is charged.",
    find: ({ unitPorts }) => placesOf(unitPorts, "ramp_cost", (port) => rampCost(port) > 0),
  },
  {
    message:
      "FlexTool's ramp limit ignores the length of a step, is loosened by downward reserve, and cannot slow the fall of an input. All three are put right.",
    find: ({ unitPorts, isHourly }) =>
      placesOf(unitPorts, "ramp_method", (port) => {
        const limitsFall = rampSpeed(port, "down") > 0;
        const fallDiffers =
          port.side === "input" || port.offers.some(({ direction }) => direction === "down");
        return (limitsFall && fallDiffers) || (!isHourly && (limitsFall || rampSpeed(port, "up") > 0));
      }),
  },
  {
    message:
      "FlexTool charges missing reserve for each step, whatever its length. It is charged for each hour.",
    find: ({ requirements, isHourly }) => placesOf(requirements, "penalty_reserve", () => !isHourly),
  },
  {
    message:
      "FlexTool ignores this ratio on a group. That share of the group's demand is added to the dynamic need.",
    find: ({ requirements }) =>
      placesOf(
        requirements,
        "increase_reserve_ratio",
        (need) => needs(need, "dynamic") && need.increase_reserve_ratio > 0,
      ),
  },
  {
    message: "FlexTool stops on no_inflow in a group with a non-synchronous limit. The inflow counts as 0.",
    find: ({ groups }) =>
      placesOf(
        groups,
        "has_non_synchronous",
        (group) =>
          group.has_non_synchronous && group.nodes.some((node) => node.inflow_method === "no_inflow"),
      ),
  },
  {
    message:
      "FlexTool applies the total CO2 limit to the modelled steps of each window alone. It applies to all the years that the periods stand for.",
    find: ({ groups }) => placesOf(groups, "co2_max_total", ({ co2_method }) => co2_method.includes("total")),
  },
  {
    message:
      "FlexTool gives every roll the period's whole CO2 allowance, and miscounts no-load fuel in steps that are not an hour. Each roll gets what is left, and all fuel counts.",
    find: ({ groups, units, hasLaterRolls, isHourly }) => {
      const hasNoLoadFuel = units.some(
        ({ conversion_method }) => conversion_method === "min_load_efficiency",
      );
      return placesOf(
        groups,
        "co2_max_period",
        ({ co2_method }) => co2_method.includes("period") && (hasLaterRolls || (hasNoLoadFuel && !isHourly)),
      );
    },
  },
  {
    message:
      "In a user constraint FlexTool takes a unit's output for its only input, and adds up both directions of a connection. The flow that really passes the node is used.",
    find: ({ unitPorts, connections }) => [
      ...placesOf(
        unitPorts,
        "constraint_flow_coefficient",
        (port) => port.constraint_flow_coefficient && isDirectInput(port) && !port.process.efficiency.is(1),
      ),
      ...placesOf(
        connections,
        "transfer_method",
        (line) => !isLossless(line) && portsOf(line).some((port) => port.constraint_flow_coefficient),
      ),
    ],
  },
  {
    message:
      "FlexTool counts a delay in whole steps, and only over the committed steps of one window. It is counted in hours, over all steps, and carried between rolls.",
    find: ({ units, isHourly, hasLaterRolls, hasBranches }) =>
      placesOf(units, "delay", (unit) =>
        delaysOf(unit).some(({ hours }) => hours % 1 !== 0 || !isHourly || hasLaterRolls || hasBranches),
      ),
  },
  {
    message: "FlexTool earns this cost on the input of a unit with one input and one output. It is paid.",
    find: ({ unitPorts }) =>
      placesOf(
        unitPorts,
        "other_operational_cost",
        (port) => isDirectInput(port) && !port.other_operational_cost.is(0),
      ),
  },
];
