import { BY_BRANCH, BY_STEP, CONSTANT, choice, type NetworkClass, quantity } from "./declaration";
import { groupParameters } from "./parameters/group";
import { nodeParameters } from "./parameters/node";
import {
  connectionParameters,
  constraint_flow_coefficient,
  profileLinkParameters,
  unitLinkParameters,
  unitParameters,
} from "./parameters/process";
import { reserveOfferParameters, reserveRequirementParameters } from "./parameters/reserve";
import { modelParameters, solveParameters, timelineParameters, timesetParameters } from "./parameters/time";

function dimension<const Name extends string>(name: Name): { readonly field: Name; readonly class: Name } {
  return { field: name, class: name };
}

const node = dimension("node");
const unit = dimension("unit");
const connection = dimension("connection");
const group = dimension("group");
const profile = dimension("profile");
const reserve = dimension("reserve");
const upDown = dimension("upDown");

/**
 * Every class of the network formulation, with its dimensions and parameters. A class comes after
 * those that it links.
 *
 * @example
 * networkParameters.unit.parameters.efficiency.default; // 1
 */
export const networkParameters = {
  model: { meaning: "The settings of the whole run.", dimensions: [], parameters: modelParameters },
  solve: {
    meaning: "One optimisation, or a series of rolling ones.",
    dimensions: [],
    parameters: solveParameters,
  },
  timeline: { meaning: "A sequence of named steps.", dimensions: [], parameters: timelineParameters },
  timeset: { meaning: "The steps that represent a period.", dimensions: [], parameters: timesetParameters },
  node: {
    meaning: "A place where energy or matter is balanced, stored or bought.",
    dimensions: [],
    parameters: nodeParameters,
  },
  unit: { meaning: "A plant that turns inputs into outputs.", dimensions: [], parameters: unitParameters },
  connection: {
    meaning: "A two-way link between two nodes.",
    dimensions: [],
    parameters: connectionParameters,
  },
  commodity: {
    meaning: "Something bought and sold at a given price.",
    dimensions: [],
    parameters: {
      price: quantity(BY_STEP, "What buying costs and selling earns.", { unit: "currency/MWh", default: 0 }),
      co2_content: quantity(CONSTANT, "The CO2 that using it emits.", { unit: "t/MWh", default: 0 }),
    },
  },
  profile: {
    meaning: "A series that limits flows or storage states.",
    dimensions: [],
    parameters: {
      profile: quantity(BY_BRANCH, "The limit at each step.", { unit: "share of capacity", default: 0 }),
    },
  },
  group: {
    meaning: "Nodes, units, connections or flows that are limited or reported together.",
    dimensions: [],
    parameters: groupParameters,
  },
  constraint: {
    meaning: "A linear rule of the user's own on flows, states and new capacity, at every step.",
    dimensions: [],
    parameters: {
      sense: choice(
        ["equal", "less_than", "greater_than"],
        null,
        "How the terms compare with the constant; without it the constraint does nothing.",
      ),
      constant: quantity(CONSTANT, "The right-hand side.", { default: 0 }),
    },
  },
  reserve: { meaning: "A category of reserve.", dimensions: [], parameters: {} },
  upDown: { meaning: "A direction of reserve, named up or down.", dimensions: [], parameters: {} },
  unit__inputNode: {
    meaning: "The unit draws from the node.",
    dimensions: [unit, node],
    parameters: unitLinkParameters,
  },
  unit__outputNode: {
    meaning: "The unit delivers to the node.",
    dimensions: [unit, node],
    parameters: unitLinkParameters,
  },
  connection__node__node: {
    meaning: "The two ends of the connection; flow from the first to the second is positive.",
    dimensions: [connection, { field: "from", class: "node" }, { field: "to", class: "node" }],
    parameters: {},
  },
  connection__node: {
    meaning: "The connection's flow at one of its ends, in user constraints.",
    dimensions: [connection, node],
    parameters: { constraint_flow_coefficient },
  },
  commodity__node: {
    meaning: "The node buys and sells the commodity.",
    dimensions: [dimension("commodity"), node],
    parameters: {},
  },
  unit__node__profile: {
    meaning: "The profile limits the unit's flow at the node.",
    dimensions: [unit, node, profile],
    parameters: profileLinkParameters,
  },
  connection__profile: {
    meaning: "The profile limits the connection's flow in both directions.",
    dimensions: [connection, profile],
    parameters: profileLinkParameters,
  },
  node__profile: {
    meaning: "The profile limits the node's storage state.",
    dimensions: [node, profile],
    parameters: profileLinkParameters,
  },
  group__node: { meaning: "The node is in the group.", dimensions: [group, node], parameters: {} },
  group__unit: { meaning: "The unit is in the group.", dimensions: [group, unit], parameters: {} },
  group__connection: {
    meaning: "The connection is in the group.",
    dimensions: [group, connection],
    parameters: {},
  },
  group__unit__node: {
    meaning: "The unit's flow at the node is in the group.",
    dimensions: [group, unit, node],
    parameters: {},
  },
  group__connection__node: {
    meaning: "The connection's flow at the node is in the group.",
    dimensions: [group, connection, node],
    parameters: {},
  },
  reserve__upDown__group: {
    meaning: "The group's nodes need this reserve.",
    dimensions: [reserve, upDown, group],
    parameters: reserveRequirementParameters,
  },
  reserve__upDown__unit__node: {
    meaning: "The unit offers this reserve at the node.",
    dimensions: [reserve, upDown, unit, node],
    parameters: reserveOfferParameters,
  },
  reserve__upDown__connection__node: {
    meaning: "The connection offers this reserve at the node.",
    dimensions: [reserve, upDown, connection, node],
    parameters: reserveOfferParameters,
  },
} as const satisfies Record<string, NetworkClass>;

export type NetworkClassName = keyof typeof networkParameters;
