import { finestBlocks } from "../equations/capacity";
import { hasChargingMode, modePartition } from "../equations/charge-or-discharge";
import { ramps } from "../equations/ramping";
import { isSeasonalStorage } from "../equations/seasonal-storage";
import type { KeptFaults } from "../kept-faults";
import { groupBy } from "../model/model";
import { type Asset, flowLabel, isCommitted, type Site } from "../system/system";
import { listNames } from "./checker";
import { DIFFERENCES } from "./differences";
import type { SystemChecker } from "./system-checker";

export const CORRECTED_HINT = "Tulipa does the same; --corrected applies the right form.";

function assetsWhere({ system }: SystemChecker, affects: (site: Site) => boolean): Asset[] {
  return system.sites.filter(affects).map(({ asset }) => asset);
}

function isAlwaysOneUnit(history: readonly Asset[]): boolean {
  return history.every(({ investable, capacity, vintages }) => {
    const existing = vintages.reduce(
      (sum, own) => sum + own.initial_capacity + own.initial_units * capacity,
      0,
    );
    return (
      !investable &&
      existing === capacity &&
      !vintages.some((own) => own.decommissionable && own.fixed_cost > 0)
    );
  });
}

function spansSeveralModes(site: Site): boolean {
  const modes = modePartition(site);
  return [site.incoming, site.outgoing].some((links) =>
    finestBlocks(site, links).some(({ start, end }) => modes.indexAt(start) !== modes.indexAt(end)),
  );
}

function warnOfKeptFaults(checker: SystemChecker, faults: KeptFaults): void {
  const histories = groupBy(checker.system.assets, ({ asset }) => asset);
  if (faults.seasonalDischargeGainsEnergy) {
    const gains = (site: Site): boolean =>
      isSeasonalStorage(site) && site.outgoing.some(({ flow }) => flow.efficiency !== 1);
    checker.about("warning", assetsWhere(checker, gains), {
      code: "seasonal-discharge-gains-energy",
      column: "is_seasonal",
      message: "Seasonal storage loses efficiency × its output, not output / efficiency, so it makes energy.",
      hint: CORRECTED_HINT,
    });
  }
  if (faults.chargingModesAddUp) {
    const addsUp = (site: Site): boolean => hasChargingMode(site.asset) && spansSeveralModes(site);
    checker.about("warning", assetsWhere(checker, addsUp), {
      code: "charging-modes-add-up",
      column: "use_binary_storage_method",
      message: "A block of a flow that meets several charging modes takes their sum, not their mean.",
      hint: CORRECTED_HINT,
    });
  }
  if (faults.rampLimitCountsOneUnit) {
    const miscounts = (site: Site): boolean =>
      ramps(site) && !isCommitted(site.asset) && !isAlwaysOneUnit(histories.get(site.label) ?? []);
    checker.about("warning", assetsWhere(checker, miscounts), {
      code: "ramp-limit-counts-one-unit",
      column: "ramping",
      message: "Without unit commitment, the ramp limit is that of one unit, however many there are.",
      hint: CORRECTED_HINT,
    });
  }
}

/** The right form would have to know which units were closed, and the model does not say. */
function noteLastingDecommissioning(checker: SystemChecker): void {
  const { assets, years } = checker.system;
  const outlasting = [...groupBy(assets, ({ asset }) => asset).values()].flatMap((history) =>
    history.filter(
      ({ investable, vintage_method, year, technical_lifetime }) =>
        investable &&
        vintage_method === "aggregated" &&
        year + technical_lifetime <= years[years.length - 1] &&
        history.some(
          (later) =>
            later.year >= year &&
            later.year < year + technical_lifetime &&
            later.vintages[0]?.decommissionable,
        ),
    ),
  );
  checker.about("notice", outlasting, {
    code: "decommissioning-outlasts-units",
    column: "technical_lifetime",
    message:
      "As in Tulipa, aggregated units that are closed are still subtracted after they would have expired.",
    hint: "The method compact_profiles keeps vintages apart.",
  });
}

function noteModelWideDifferences({ system, lookup: { graph }, rows }: SystemChecker): void {
  const inactive = [...graph.asset, ...graph.flow].filter(({ active }) => !active);
  if (inactive.length > 0 && system.layout !== "v0.22") {
    const names = inactive.map((row) =>
      "asset" in row ? row.asset : flowLabel(row.from_asset, row.to_asset),
    );
    const message = `What is not active is left out; Tulipa models it all the same. This concerns ${listNames(names)}.`;
    rows.report("notice", inactive[0], { code: "active-applies", column: "active", message });
  }
  const misplaced = graph.rep_periods_data.find((row, position) => row.rep_period !== position + 1);
  if (misplaced && system.layout !== "v0.22") {
    const message = "Representative periods go by their number; Tulipa goes by the position of their row.";
    rows.report("notice", misplaced, { code: "periods-by-number", column: "rep_period", message });
  }
  if (system.settings.risk_aversion_weight_lambda > 0 && system.scenarios.length === 1) {
    rows.report("notice", system.settings, {
      code: "no-risk-in-one-scenario",
      column: "risk_aversion_weight_lambda",
      message: "One scenario has no risk, so operating costs count in full; Tulipa scales them down.",
    });
  }
}

/** Says where this model meets a fault of Tulipa's, whether that is kept or put right. */
export function checkDifferences(checker: SystemChecker, faults: KeptFaults): void {
  const { system, lookup } = checker;
  warnOfKeptFaults(checker, faults);
  noteLastingDecommissioning(checker);
  noteModelWideDifferences(checker);
  for (const difference of DIFFERENCES.filter(({ layouts }) => layouts.includes(system.layout))) {
    const affected = assetsWhere(checker, (site) => difference.affects(site, system, lookup));
    checker.about("notice", affected, difference);
  }
}
