import { investRules } from "../equations/invest-method";
import { placeOf } from "../planning/planning";
import { periodsOf } from "../planning/window";
import { type Group, portsOf } from "../system/system";
import { type Finding, mayRetire, placesOf, type Survey, solvePlaces } from "./finding";

function hasSeveralPeriods({ windows }: Survey): boolean {
  return windows.some(
    (window) => periodsOf(window).length > 1 && periodsOf(window).some(({ invests }) => invests),
  );
}

function isMarginCountedDifferently({ nodes }: Group, { processes, isHourly }: Survey): boolean {
  const differs = processes.flatMap(portsOf).some((port) => {
    const isOfGroup = port.kind === "unit" && nodes.includes(port.node);
    if (isOfGroup && port.side === "output") return false;
    return (
      (isOfGroup && port.process.form !== "direct") ||
      port.profiles.some(({ method }) => method === "upper_limit")
    );
  });
  return differs || !isHourly;
}

export const FIXED_IN_INVESTMENT: readonly Finding[] = [
  {
    message: "FlexTool ignores the discount offsets. They are applied.",
    find: ({ settings, solves }) =>
      solves.some((solve) => solve.settings.years_represented !== null)
        ? [
            ...(settings.discount_offset_investment !== 0 ? ["discount_offset_investment"] : []),
            ...(settings.discount_offset_operations !== 0.5 ? ["discount_offset_operations"] : []),
          ].map((column) => placeOf("model", settings, column))
        : [],
  },
  {
    message: "FlexTool drops the fraction of a year from a period's costs. It is counted.",
    find: ({ solves }) =>
      solvePlaces(solves, "years_represented", ({ periods }) =>
        periods.some(({ years }) => years > 1 && years % 1 !== 0),
      ),
  },
  {
    message: "In FlexTool, retiring a storage does not shrink it. Here it does.",
    find: ({ investors, kept }) =>
      placesOf(investors, "invest_method", (entity) => entity.kind === "node" && mayRetire(entity, kept)),
  },
  {
    message:
      "FlexTool does not do what this method's name says. Here the name decides what may be built and retired, and within which limits.",
    find: ({ investors }) =>
      placesOf(investors, "invest_method", ({ invest_method }) =>
        ["retire_period", "retire_period_total", "invest_retire_no_limit"].includes(invest_method),
      ),
  },
  {
    message:
      "Under this method FlexTool loses track of what earlier periods built or retired. All of it counts here.",
    find: (survey) =>
      placesOf(hasSeveralPeriods(survey) ? survey.investors : [], "invest_method", ({ invest_method }) =>
        ["invest_period", "invest_retire_period", "cumulative_limits"].includes(invest_method),
      ),
  },
  {
    message:
      "FlexTool stops where capacity has no interest rate or costs nothing. The cost is spread evenly over the lifetime, and may be 0.",
    find: ({ investors, kept }) =>
      placesOf(investors, "interest_rate", (entity) => {
        const isFree =
          entity.invest_cost.is(0) && entity.fixed_cost.is(0) && !entity.constraint_capacity_coefficient;
        return entity.interest_rate.is(0) || (isFree && investRules(entity.invest_method, kept).builds);
      }),
  },
  {
    message: "FlexTool charges an investment once for each stochastic branch. It is charged once.",
    find: ({ investors, hasBranches }) => placesOf(investors, "invest_cost", () => hasBranches),
  },
  {
    message:
      "After the first window FlexTool keeps only the first period's existing capacity, and only if that period is realised. It is read in every window.",
    find: ({ entities, windows }) => {
      const [{ isRealized, realizesInvestment, fixesStorage }] = periodsOf(windows[0]);
      const isLost = !(isRealized || realizesInvestment || fixesStorage);
      return placesOf(
        windows.length > 1 ? entities : [],
        "existing",
        ({ existing }) => existing.shape === "period" || (isLost && !existing.is(0)),
      );
    },
  },
  {
    message:
      "FlexTool also keeps retirements planned for periods that a solve only looks ahead to, and applies them to every period. Only realised ones are kept, from their own period on.",
    find: ({ investors, windows, kept }) => {
      const isLate = windows
        .slice(0, -1)
        .some((window) =>
          periodsOf(window).some(
            ({ invests, realizesInvestment }, i) => invests && (i > 0 || !realizesInvestment),
          ),
        );
      return placesOf(investors, "invest_method", (entity) => isLate && mayRetire(entity, kept));
    },
  },
  {
    message:
      "In a user constraint FlexTool counts only the period's own investment, several times over. All that the solve has added and still stands is counted once.",
    find: (survey) =>
      placesOf(
        hasSeveralPeriods(survey) ? survey.investors : [],
        "constraint_capacity_coefficient",
        (entity) => entity.constraint_capacity_coefficient,
      ),
  },
  {
    message:
      "FlexTool's margin counts profiles outside the group, omits some consumers and mixes MW with MWh. Here it is the group's own units and all their consumption, in MW.",
    find: (survey) =>
      placesOf(
        survey.periods.some(({ invests }) => invests) ? survey.groups : [],
        "has_capacity_margin",
        (group) => group.has_capacity_margin && isMarginCountedDifferently(group, survey),
      ),
  },
];
