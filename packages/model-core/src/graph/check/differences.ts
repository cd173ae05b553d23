import { finestBlocks, hasTransport, mustRun } from "../equations/capacity";
import { hasChargingMode, livingInvestments } from "../equations/charge-or-discharge";
import { hasVintageFlows } from "../equations/flows";
import { investsInEnergy } from "../equations/investment";
import { ramps } from "../equations/ramping";
import { isSeasonalStorage } from "../equations/seasonal-storage";
import type { GraphLayout } from "../model/declaration";
import type { Lookup } from "../system/lookup";
import { hasEnergyLimit, isCommitted, isNode, type Site, type System } from "../system/system";
import type { Finding } from "./checker";

/** A fault of Tulipa's that is not repeated, so that a model which it affects may get another optimum. */
export interface Difference extends Finding {
  /** The layouts whose Tulipa has the fault. */
  readonly layouts: readonly GraphLayout[];
  affects(site: Site, system: System, lookup: Lookup): boolean;
}

const UP_TO_V8 = ["v0.7", "v0.8"] as const;
const UP_TO_V9 = [...UP_TO_V8, "v0.9"] as const;
const CURRENT = ["v0.22"] as const;

export const DIFFERENCES: readonly Difference[] = [
  {
    code: "seasonal-duration",
    layouts: UP_TO_V9,
    column: "is_seasonal",
    message: "The seasonal balance counts how long each flow lasts, which Tulipa's does not.",
    affects: (site, { layout }) =>
      isSeasonalStorage(site) &&
      (site.period.resolution !== 1 ||
        (layout !== "v0.9" &&
          [...site.incoming, ...site.outgoing].some(
            (link) => link.partition.blocks.length < site.period.axis.length,
          ))),
  },
  {
    code: "resolution-counts",
    layouts: ["v0.9", "v0.22"],
    message:
      "Energy limits, ramp limits, storage losses and the constants of flow relationships count hours, where Tulipa counts timesteps.",
    affects: (site, { relationships }) =>
      site.period.resolution !== 1 &&
      (hasEnergyLimit(site.asset) ||
        ramps(site) ||
        site.asset.storage_loss_from_stored_energy > 0 ||
        relationships.some(({ first, constant }) => first.from === site && constant !== 0)),
  },
  {
    code: "maximum-level-applies",
    layouts: ["v0.8", "v0.9"],
    message: "The max_storage_level profile by timestep is applied, which Tulipa ignores.",
    affects: (site) =>
      site.asset.type === "storage" && !site.asset.is_seasonal && site.profile("max_storage_level").isGiven,
  },
  {
    code: "no-backward-output",
    layouts: UP_TO_V9,
    message: "Transport may not turn an asset's whole output or input round, as it may in Tulipa.",
    affects: ({ asset, incoming, outgoing }) =>
      !isNode(asset) && (hasTransport(outgoing) || (asset.type !== "producer" && hasTransport(incoming))),
  },
  {
    code: "only-storage-is-seasonal",
    layouts: UP_TO_V8,
    column: "is_seasonal",
    message: "Only storage has a seasonal level; Tulipa gives one to any seasonal asset.",
    affects: ({ asset }) => asset.is_seasonal && asset.type !== "storage",
  },
  {
    code: "seasonal-by-flag",
    layouts: ["v0.7"],
    column: "is_seasonal",
    message:
      "is_seasonal decides which storage has a seasonal level; Tulipa goes by the timeframe partitions.",
    affects: (site, _, lookup) =>
      isSeasonalStorage(site) !==
      Boolean(lookup.find("assets_timeframe_partitions", site.label, site.asset.year)),
  },
  {
    code: "demand-without-flows",
    layouts: [...UP_TO_V9, ...CURRENT],
    column: "peak_demand",
    message: "A consumer with no flows still has its demand, which Tulipa drops.",
    affects: ({ asset, incoming, outgoing }) =>
      asset.type === "consumer" && asset.peak_demand !== 0 && incoming.length + outgoing.length === 0,
  },
  {
    code: "energy-limit-applies",
    layouts: ["v0.9", "v0.22"],
    column: "is_seasonal",
    message: "An energy limit applies without is_seasonal, where Tulipa ignores it.",
    affects: ({ asset }) => hasEnergyLimit(asset) && !asset.is_seasonal,
  },
  {
    code: "sense-applies",
    layouts: ["v0.9"],
    column: "consumer_balance_sense",
    message: "<= lets supply fall short of demand; Tulipa reads it as ==.",
    affects: ({ asset }) => asset.type === "consumer" && asset.consumer_balance_sense === "<=",
  },
  {
    code: "3var-limits-output",
    layouts: CURRENT,
    column: "unit_commitment",
    message: "With 3var, only units that are on give output, and ramp limits apply; Tulipa leaves both out.",
    affects: ({ asset }) => isCommitted(asset) && asset.unit_commitment === "3var",
  },
  {
    code: "energy-investment-costs",
    layouts: CURRENT,
    column: "investment_cost",
    message: "New energy capacity is paid for, which Tulipa makes free where new power is.",
    affects: ({ asset }) =>
      investsInEnergy(asset) &&
      asset.investable &&
      asset.investment_cost === 0 &&
      asset.investment_cost_storage_energy !== 0,
  },
  {
    code: "relaxed-mode-existing-units",
    layouts: CURRENT,
    column: "use_binary_storage_method",
    message: "Existing units share their time between charging and discharging; Tulipa counts them twice.",
    affects: ({ asset }) =>
      hasChargingMode(asset) &&
      asset.use_binary_storage_method === "relaxed_binary" &&
      asset.investable &&
      asset.vintages.some(({ initial_units }) => initial_units > 0),
  },
  {
    code: "charging-mode-earlier-units",
    layouts: CURRENT,
    column: "use_binary_storage_method",
    message:
      "Storage with a binary method can use the units built in earlier years, which Tulipa leaves idle.",
    affects: ({ asset }, system) =>
      hasChargingMode(asset) && livingInvestments(system, asset).some(({ year }) => year < asset.year),
  },
  {
    code: "compact-capacity-applies",
    layouts: CURRENT,
    column: "vintage_method",
    message: "Conversion and storage with a compact vintage method keep to their capacity, unlike in Tulipa.",
    affects: ({ asset }) =>
      asset.vintage_method !== "aggregated" && ["conversion", "storage"].includes(asset.type),
  },
  {
    code: "input-direction-blocks",
    layouts: CURRENT,
    message:
      "Input may not be negative in any block of the incoming flows; Tulipa tests the outgoing ones' blocks.",
    affects: (site) =>
      ["conversion", "storage"].includes(site.asset.type) &&
      hasTransport(site.incoming) &&
      finestBlocks(site, site.incoming) !== finestBlocks(site, site.outgoing),
  },
  {
    code: "shared-timeframe-profile",
    layouts: CURRENT,
    message: "A timeframe profile with several links keeps its length; Tulipa repeats each of its values.",
    affects: ({ asset }, _, { graph: { assets_timeframe_profiles: links } }) =>
      links.some(
        (own) =>
          own.asset === asset.asset &&
          links.some(
            (other) =>
              other !== own &&
              other.profile_name === own.profile_name &&
              other.milestone_year === own.milestone_year &&
              other.scenario === own.scenario,
          ),
      ),
  },
  {
    code: "vintage-price-profile",
    layouts: CURRENT,
    column: "vintage_method",
    message: "A commodity price profile applies to every vintage, where Tulipa ignores it.",
    affects: ({ outgoing }) =>
      outgoing.some((link) => hasVintageFlows(link.flow) && link.profile("commodity_price").isGiven),
  },
  {
    code: "minimum-follows-availability",
    layouts: CURRENT,
    column: "min_operating_point",
    message: "The minimum output is a share of what is available; Tulipa takes it of the whole capacity.",
    affects: (site) =>
      mustRun(site.asset) &&
      site.asset.vintages.some(
        ({ commission_year }) => site.profile("availability", commission_year).isGiven,
      ),
  },
];
