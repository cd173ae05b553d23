import { needs } from "../equations/reserve-requirements";
import { storageMethods } from "../equations/storage-methods";
import { branchRows } from "../planning/branches";
import { lacksLookAhead } from "../planning/outlines";
import type { Window } from "../planning/window";
import { hasOnlineStatus, type Unit } from "../system/system";
import { type Finding, mayRetire, placesOf, solvePlaces } from "./finding";
import type { KeptFaults } from "./kept-faults";

/** With one input, and all of a fixed capacity always usable, the bound on the input holds the outputs' sum. */
function isLimitedDifferently(unit: Unit): boolean {
  const [inputs, outputs] = [unit.inputs, unit.outputs].map((ports) =>
    ports.filter(({ coefficient }) => coefficient !== 0),
  );
  if (inputs.length === 0 || outputs.length === 0) return false;
  if (unit.inputs.length > 1) {
    return outputs.length > 1 || unit.efficiency.shape !== "constant" || unit.efficiency.in("") < 1;
  }
  const isSteady = unit.availability.is(1) && !hasOnlineStatus(unit) && unit.invest_method === "not_allowed";
  return outputs.length > 1 && (!isSteady || outputs.some(({ offers }) => offers.length > 0));
}

function hasLookAhead({ stretches: [{ start, end, committed }] }: Window): boolean {
  return committed < end - start;
}

/** Rounding moves an objective by less than a millionth, and is not worth a warning. The results warn of annuities. */
export const KEPT_FINDINGS: Record<
  Exclude<keyof KeptFaults, "roundedFactors" | "annuitiesFollowWindow">,
  Finding
> = {
  coarseInvestmentDiscounting: {
    message:
      "As in FlexTool, investments are discounted as if a whole period were its first year, which overprices them against operation, and each solve is discounted to its own start.",
    find: ({ solves, investors, settings }) =>
      solvePlaces(
        solves,
        "years_represented",
        ({ periods, settings: { years_represented } }) =>
          years_represented !== null &&
          settings.discount_rate !== 0 &&
          periods.some(
            ({ years, year, yearInSolve }) => (years > 1 && investors.length > 0) || year !== yearInSolve,
          ),
      ),
  },
  capacityLimitsEachFlow: {
    message:
      "As in FlexTool, the unit's capacity limits each output, and each of several inputs, and not the sum of its outputs.",
    find: ({ units }) => placesOf(units, "existing", isLimitedDifferently),
  },
  freeStorageStart: {
    message:
      "As in FlexTool, a forward-bound storage with no fixed start begins at any level, free of charge, and is idle in its first step.",
    find: ({ storages, kept }) =>
      placesOf(storages, "storage_start_end_method", (node) => {
        const { cycle, fixesStart } = storageMethods(node, kept);
        return !cycle && !fixesStart;
      }),
  },
  startFixedAfterFirstStep: {
    message:
      "As in FlexTool, the start of a cyclic storage is fixed after its first step, and not before it.",
    find: ({ storages, kept }) =>
      placesOf(storages, "storage_state_start", (node) => {
        const { cycle, fixesStart } = storageMethods(node, kept);
        return cycle && fixesStart;
      }),
  },
  investingMayRetire: {
    message: "As in FlexTool, invest_period_total also lets capacity be retired, without limit.",
    find: ({ investors, kept }) =>
      placesOf(
        investors,
        "invest_method",
        (entity) => entity.invest_method === "invest_period_total" && mayRetire(entity, kept),
      ),
  },
  statusNotCarried: {
    message:
      "As in FlexTool, a roll does not start from the online status and the flows that the last one ended with.",
    find: ({ hasLaterRolls, processes, unitPorts }) =>
      hasLaterRolls
        ? [
            ...placesOf(processes, "startup_method", hasOnlineStatus),
            ...placesOf(unitPorts, "ramp_method", ({ ramp_method }) => ramp_method),
          ]
        : [],
  },
  reserveSlackCapped: {
    message:
      "As in FlexTool, no more reserve may be missing than the reservation, so a dynamic or failure need beyond it must be met at any cost.",
    find: ({ requirements }) =>
      placesOf(
        requirements,
        "reserve_method",
        (need) => needs(need, "dynamic") || needs(need, "large_failure"),
      ),
  },
  generatedSolvesLackLookAhead: {
    message:
      "As in FlexTool, each solve generated from the two-level maps has its outer key as its only period, and so looks no further ahead.",
    find: ({ solves, kept }) =>
      solvePlaces(solves, "invest_periods", ({ settings }) => lacksLookAhead(settings, { kept })),
  },
  storageNotCarriedBetweenSolves: {
    message:
      "As in FlexTool, the storage starts afresh in each solve, and not where the solve before it left off.",
    find: ({ storages, windows, kept }) =>
      windows.some(({ continuesEarlierSolve }) => continuesEarlierSolve)
        ? placesOf(storages, "storage_binding_method", (node) => !storageMethods(node, kept).isCyclic)
        : [],
  },
  realizedBranchSpansHorizon: {
    message:
      "As in FlexTool, the realised branch has weight 1 whatever is given, and keeps it through the look-ahead of each roll.",
    find: ({ windows, solves }) => {
      const branched = windows.filter(({ stretches }) => stretches.some(({ role }) => role === "copy"));
      return solvePlaces(solves, "stochastic_branches", (solve) => {
        const own = branched.filter((window) => window.solve === solve);
        const isWeighted = branchRows(solve).some(
          ({ realized, weight }) => realized === "yes" && weight !== 1,
        );
        return own.length > 0 && (isWeighted || own.some(hasLookAhead));
      });
    },
  },
};
