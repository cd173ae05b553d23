import { groupBy, keyOf } from "../model/model";
import { entryOf } from "../system/resolve";
import { type Asset, isNode } from "../system/system";
import { type Build, compare } from "./build";
import { Fleet, fleetFamilies } from "./fleet";
import { ASSET_YEARS, FLOW_YEARS } from "./scope";

/** Each asset's years in order. */
function histories(assets: readonly Asset[]): Iterable<Asset[]> {
  return groupBy(assets, ({ asset }) => asset).values();
}

/** Units are built and closed, and each MW costs once when it is built and again every year. */
export function addPowerCapacities(build: Build): void {
  const families = fleetFamilies(build, "power", ASSET_YEARS);
  const [ofPool, ofVintage] = (["remaining units", "remaining vintage units"] as const).map((name) =>
    build.limitFamily(name, ASSET_YEARS, { unit: "units" }),
  );
  for (const history of histories(build.system.assets)) {
    const { capacity: size, investment_integer: integer, technical_lifetime: lifetime } = history[0];
    const fleet = new Fleet(families, { size, integer, lifetime });
    for (const asset of history) {
      const { year } = asset;
      if (asset.investable && !isNode(asset)) {
        const term = fleet.invest(asset, year, asset.investment_limit);
        const factor = asset.investmentWeight * asset.investment_cost * size;
        build.costs.push({ component: "investment", owner: asset, term, factor });
      }
      for (const vintage of asset.vintages) {
        if (vintage.decommissionable && !isNode(asset))
          fleet.decommission(vintage, year, vintage.commission_year);
        const own = asset.vintage_method === "aggregated" ? null : vintage.commission_year;
        const capacity = fleet.capacity(year, own, vintage.initial_units, vintage.initial_capacity);
        build.power.set(vintage, capacity);
        const remaining = own === null ? ofPool : ofVintage;
        if (!capacity.retired.isConstant) remaining.row(vintage).plus(capacity.units).atLeast(0);
        const factor = asset.yearWeight * vintage.fixed_cost;
        build.costs.push({ component: "fixed", owner: asset, term: capacity.total, factor });
      }
    }
  }
}

export function investsInEnergy(asset: Asset): boolean {
  const { type, storage_method_energy, vintage_method } = asset;
  return (
    type === "storage" &&
    storage_method_energy === "optimize_storage_capacity" &&
    vintage_method === "aggregated"
  );
}

/** The same for the energy units of storage. */
export function addEnergyCapacities(build: Build): void {
  const families = fleetFamilies(build, "energy", ASSET_YEARS);
  for (const history of histories(build.system.assets.filter(({ type }) => type === "storage"))) {
    const { capacity_storage_energy: size, investment_integer_storage_energy: integer } = history[0];
    const fleet = new Fleet(families, { size, integer, lifetime: history[0].technical_lifetime });
    for (const asset of history) {
      const { year, vintages } = asset;
      if (investsInEnergy(asset) && asset.investable) {
        const term = fleet.invest(asset, year, asset.investment_limit_storage_energy);
        const factor = asset.investmentWeight * asset.investment_cost_storage_energy * size;
        build.costs.push({ component: "energy investment", owner: asset, term, factor });
      }
      let [units, amount] = [0, 0];
      for (const vintage of vintages) {
        if (investsInEnergy(asset) && vintage.decommissionable) fleet.decommission(vintage, year, year);
        units += vintage.initial_storage_units;
        amount += vintage.initial_storage_capacity;
      }
      const capacity = fleet.capacity(year, null, units, amount);
      build.energy.set(asset, capacity);
      const factor = asset.yearWeight * asset.fixed_cost_storage_energy;
      build.costs.push({ component: "energy fixed", owner: asset, term: capacity.total, factor });
    }
  }
}

/** The same for transport, where a unit counts in both directions and pays half its fixed cost in each. */
export function addTransportCapacities(build: Build): void {
  const families = fleetFamilies(build, "transport", FLOW_YEARS);
  for (const history of groupBy(build.system.flows, (flow) =>
    keyOf(flow.from_asset, flow.to_asset),
  ).values()) {
    const { capacity: size, investment_integer: integer, technical_lifetime: lifetime } = history[0];
    const fleet = new Fleet(families, { size, integer, lifetime });
    for (const flow of history) {
      const { year, stock } = flow;
      if (!stock) continue;
      if (flow.investable) {
        const term = fleet.invest(flow, year, flow.investment_limit);
        const factor = flow.investmentWeight * flow.investment_cost * size;
        build.costs.push({ component: "transport investment", owner: flow, term, factor });
      }
      if (stock.decommissionable) {
        const keys = { ...flow.keys, commission_year: year };
        fleet.decommission({ label: flow.label, when: flow.when, keys }, year, year);
      }
      const forward = fleet.capacity(year, null, stock.initial_export_units, stock.initial_export_capacity);
      const backward = fleet.capacity(year, null, stock.initial_import_units, stock.initial_import_capacity);
      build.transport.set(flow, { forward, backward });
      const factor = (flow.yearWeight * flow.fixed_cost) / 2;
      for (const { total } of [forward, backward]) {
        build.costs.push({ component: "transport fixed", owner: flow, term: total, factor });
      }
    }
  }
}

/** A weighted sum of the units that a group's members build has a limit. */
export function addInvestmentGroups(build: Build): void {
  const limit = build.limitFamily("group limit", { of: "group", over: "years" });
  const built = entryOf(build.singles, "investment");
  for (const group of build.system.groups) {
    const row = limit.row(group);
    for (const { asset, coefficient } of group.members) row.plus(entryOf(built, asset), coefficient);
    compare(row, group.constraint_sense, group.rhs);
  }
}
