import type { Place } from "@gridloom/diagnostics";
import { portsOf } from "../system/system";
import { Quantity } from "../time/quantity";
import type { Finding, Survey } from "./finding";

/** The parameters that FlexTool does not read in each shape. */
const UNREAD: Record<Quantity["shape"], readonly string[]> = {
  constant: [
    "invest_max_period",
    "invest_min_period",
    "retire_max_period",
    "retire_min_period",
    "co2_max_period",
  ],
  period: [
    "availability",
    "capacity_margin",
    "efficiency",
    "efficiency_at_min_load",
    "inflow",
    "min_load",
    "profile",
    "reservation",
    "self_discharge_loss",
    "storage_state_reference_value",
  ],
  time: ["penalty_up"],
  stochastic: ["self_discharge_loss", "storage_state_reference_value"],
};

export function quantitiesOf({ nodes, processes, unitPorts, groups, requirements }: Survey): Quantity[] {
  const commodities = nodes.flatMap(({ commodities }) => commodities);
  const owners = [...nodes, ...processes, ...unitPorts, ...groups, ...requirements, ...new Set(commodities)];
  const profiles = [...nodes, ...processes.flatMap(portsOf)].flatMap(({ profiles }) =>
    profiles.map(({ values }) => values),
  );
  return [
    ...owners.flatMap(Object.values).filter((value) => value instanceof Quantity),
    ...new Set(profiles),
  ];
}

function unreadPlaces(survey: Survey): Place[] {
  const unread = quantitiesOf(survey).filter(
    (quantity) => UNREAD[quantity.shape].includes(String(quantity.place.column)) && !quantity.is(0),
  );
  const ofNodes = survey.nodes
    .map(({ availability }) => availability)
    .filter(({ shape }) => shape === "stochastic");
  return [...unread, ...ofNodes].map(({ place }) => place);
}

export const FIXED_IN_INPUT: readonly Finding[] = [
  { message: "FlexTool does not read a value of this shape here. It is applied.", find: unreadPlaces },
];
