import { storageMethods } from "../equations/storage-methods";
import { placeOf } from "../planning/planning";
import { periodsOf, type Window } from "../planning/window";
import { hasOnlineStatus, type Node, portsOf } from "../system/system";
import { type Finding, placesOf, type Survey, solvePlaces } from "./finding";
import { quantitiesOf } from "./fixed-in-input";

function lastStepName({ period, end }: Window["stretches"][number]): string {
  return period.timeset.stepName(end - 1);
}

function hasPeriodsEndingAlike({ stretches }: Window): boolean {
  const names = stretches.filter(({ role }) => role === "main").map(lastStepName);
  return names.indexOf(names[names.length - 1]) < names.length - 1;
}

function hasEndCondition(node: Node, { kept }: Survey): boolean {
  const { isCyclic, fixesEnd } = storageMethods(node, kept);
  const method = node.storage_solve_horizon_method;
  return fixesEnd || method === "use_reference_price" || (method === "use_reference_value" && !isCyclic);
}

function isScaledDifferently(
  node: Node,
  { periods, solves, hasBranches, hasLaterRolls, isHourly }: Survey,
): boolean {
  const method = node.inflow_method;
  if (!node.isBalanced || !method.startsWith("scale")) return false;
  if (method === "scale_to_annual_flow") return hasBranches;
  const timelines = new Set(periods.map(({ timeset }) => timeset.timeline));
  if (method === "scale_in_proportion") return hasLaterRolls || !isHourly || timelines.size > 1;
  return (
    hasBranches ||
    !isHourly ||
    solves.some(({ periods }) => new Set(periods.map(({ timeset }) => timeset)).size > 1)
  );
}

/** Whether a child window ends inside a step of its parent. */
function endsInsideParentStep({ parent, stretches }: Window): boolean {
  const { period, end } = stretches[stretches.length - 1];
  const above =
    parent && periodsOf(parent).find(({ name, fixesStorage }) => fixesStorage && name === period.name);
  return Boolean(above && !above.timeset.ends.includes(period.timeset.ends[end - 1]));
}

const BY_PERIOD_IN_BRANCHES = /price$|^other_operational_cost|^penalty_(up|down)|instant_flow$/;

export const FIXED_IN_TIME: readonly Finding[] = [
  {
    message:
      "FlexTool applies the end condition to every period whose last step has the same name. It applies at the end of the window only.",
    find: (survey) =>
      placesOf(
        survey.windows.some(hasPeriodsEndingAlike) ? survey.storages : [],
        "storage_solve_horizon_method",
        (node) => hasEndCondition(node, survey),
      ),
  },
  {
    message:
      "FlexTool takes a constant inflow as the energy of a step of any length. It is taken as a power.",
    find: ({ nodes, periods }) => {
      const isHourly = periods.every(({ timeset }) => timeset.timeline.hours.every((hours) => hours === 1));
      return placesOf(
        isHourly ? [] : nodes,
        "inflow",
        ({ inflow }) => inflow.shape === "constant" && !inflow.is(0),
      );
    },
  },
  {
    message:
      "With these time settings FlexTool's scaling stops or mixes periods. Each period is scaled on its own original steps.",
    find: (survey) => placesOf(survey.nodes, "inflow_method", (node) => isScaledDifferently(node, survey)),
  },
  {
    message:
      "FlexTool merges steps rightly only in one run of hourly steps. Means are weighted by duration, and gaps between runs are kept.",
    find: ({ periods }) =>
      [...new Set(periods.map(({ timeset }) => timeset))]
        .filter(
          ({ mergedHours, runs, timeline }) =>
            mergedHours > 0 && (runs.length > 1 || timeline.hours.some((hours) => hours !== 1)),
        )
        .map((timeset) => placeOf("timeset", timeset, "new_stepduration")),
  },
  {
    message:
      "FlexTool stops if investment is to be realised in a period that has none. Such periods are passed over.",
    find: ({ solves, investors }) =>
      solvePlaces(investors.length > 0 ? solves : [], "realized_invest_periods", ({ periods, settings }) => {
        const listed = settings.realized_invest_periods;
        const isAsked = (name: string, isRealized: boolean): boolean =>
          Array.isArray(listed) ? listed.includes(name) : !listed && isRealized;
        return (
          periods.some(({ invests }) => invests) &&
          periods.some(({ name, invests, isRealized }) => !invests && isAsked(name, isRealized))
        );
      }),
  },
  {
    message:
      "FlexTool hands down a whole step of the parent even where the child ends inside it. The target is interpolated.",
    find: ({ storages, windows }) =>
      placesOf(windows.some(endsInsideParentStep) ? storages : [], "storage_nested_fix_method", (node) =>
        ["fix_quantity", "fix_usage"].includes(node.storage_nested_fix_method),
      ),
  },
  {
    message: "In FlexTool fix_price acts only together with use_reference_price. It acts by itself.",
    find: ({ storages, periods }) =>
      placesOf(
        periods.some(({ fixesStorage }) => fixesStorage) ? storages : [],
        "storage_nested_fix_method",
        (node) =>
          node.storage_nested_fix_method === "fix_price" &&
          node.storage_solve_horizon_method !== "use_reference_price",
      ),
  },
  {
    message:
      "FlexTool ignores branches that begin after the first step of a single solve. They branch there, and only the steps before are realised.",
    find: ({ windows }) => {
      const forked = windows.filter(({ stretches }) =>
        stretches.some(
          ({ role, forecast }) =>
            role === "fork" && forecast?.analysisTime !== stretches[0].forecast?.analysisTime,
        ),
      );
      return solvePlaces(
        forked.map(({ solve }) => solve),
        "stochastic_branches",
        () => true,
      );
    },
  },
  {
    message:
      "In FlexTool a profile is stochastic for all its users if it is for one. Those outside the stochastic groups follow the realised branch.",
    find: ({ processes, hasBranches }) => {
      const links = hasBranches ? processes.flatMap(portsOf).flatMap(({ profiles }) => profiles) : [];
      const followed = new Set(links.filter(({ isStochastic }) => isStochastic).map(({ values }) => values));
      const shared = links.filter(
        ({ isStochastic, values }) => !isStochastic && values.shape === "stochastic" && followed.has(values),
      );
      return shared.map(({ values }) => values.place);
    },
  },
  {
    message:
      "In a forecast branch FlexTool drops this value by period for the default. The period's value is used.",
    find: (survey) =>
      (survey.hasBranches ? quantitiesOf(survey) : [])
        .filter(({ shape, place }) => shape === "period" && BY_PERIOD_IN_BRANCHES.test(String(place.column)))
        .map(({ place }) => place),
  },
  {
    message: "With this method the HiGHS of FlexTool's time drops whole-number conditions. They are kept.",
    find: ({ solves, processes }) => {
      const isInteger = processes.some((process) =>
        process.kind === "unit" ? process.startup_method === "binary" : hasOnlineStatus(process),
      );
      return solvePlaces(
        solves,
        "highs_method",
        ({ settings }) => isInteger && settings.solver === "highs" && settings.highs_method !== "choose",
      );
    },
  },
];
