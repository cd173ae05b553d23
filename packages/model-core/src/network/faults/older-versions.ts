import { isInternal } from "../equations/non-synchronous";
import { rampSpeed } from "../equations/online";
import { periodsOf } from "../planning/window";
import { type Finding, placesOf } from "./finding";

const IGNORED_ON_LINKS = "FlexTool 3.10 ignored a constant here. It is applied, as in 3.14.";

/** Where the same data meant something else in the releases that wrote data versions below 25. */
export const OLDER_VERSIONS: readonly Finding[] = [
  {
    message:
      "FlexTool 3.9 multiplied a unit's profile by its efficiency and coefficient. It is taken as it is, as in 3.14.",
    find: ({ unitPorts }) =>
      placesOf(
        unitPorts,
        "coefficient",
        ({ profiles, coefficient, process }) =>
          profiles.length > 0 && (coefficient !== 1 || !process.efficiency.is(1)),
      ),
  },
  {
    message:
      "FlexTool 3.9 balanced a period against annual_flow. It is balanced against the inflow, as in 3.14.",
    find: ({ nodes }) => placesOf(nodes, "node_type", ({ node_type }) => node_type),
  },
  {
    message:
      "FlexTool 3.9 counted the losses inside the group as consumption. They are left out, as in 3.14.",
    find: ({ groups, processes }) =>
      placesOf(
        groups,
        "has_non_synchronous",
        (group) =>
          group.has_non_synchronous &&
          processes.some((process) => isInternal(process, group) && !process.efficiency.is(1)),
      ),
  },
  {
    message:
      "FlexTool 3.9 let no more capacity be missing than the margin. Any amount may be, at its penalty, as in 3.14.",
    find: ({ groups }) =>
      placesOf(groups, "has_capacity_margin", ({ has_capacity_margin }) => has_capacity_margin),
  },
  {
    message:
      "FlexTool 3.9 applied total investment limits in every period. They apply in investment periods, as in 3.14.",
    find: ({ investors, windows }) => {
      const isMixed = windows.some(
        (window) => new Set(periodsOf(window).map(({ invests }) => invests)).size > 1,
      );
      return placesOf(isMixed ? investors : [], "invest_method", ({ invest_method }) =>
        invest_method.includes("total"),
      );
    },
  },
  {
    message: IGNORED_ON_LINKS,
    find: ({ unitPorts }) =>
      placesOf(
        unitPorts,
        "other_operational_cost",
        ({ other_operational_cost: cost }) => cost.shape === "constant" && !cost.is(0),
      ),
  },
  {
    message: IGNORED_ON_LINKS,
    find: ({ groups }) => {
      const nodes = groups.filter(({ has_inertia }) => has_inertia).flatMap(({ nodes }) => nodes);
      const ports = nodes.flatMap(({ ports }) => ports).filter((port) => port.kind === "unit");
      return placesOf(ports, "inertia_constant", ({ inertia_constant }) => inertia_constant !== 0);
    },
  },
  {
    message: IGNORED_ON_LINKS,
    find: ({ unitPorts }) =>
      (["up", "down"] as const).flatMap((way) =>
        placesOf(unitPorts, `ramp_speed_${way}`, (port) => rampSpeed(port, way) > 0),
      ),
  },
];
