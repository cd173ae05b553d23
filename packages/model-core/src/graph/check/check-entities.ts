import { didYouMean, quote } from "@gridloom/diagnostics";
import { hasChargingMode } from "../equations/charge-or-discharge";
import { hasVintageFlows } from "../equations/flows";
import { groupBy, keyOf } from "../model/model";
import { type Asset, type Flow, isNode } from "../system/system";
import type { SystemChecker } from "./system-checker";

function mustBePositive(
  checker: SystemChecker,
  entity: Asset | Flow,
  column: string,
  value: number,
  why: string,
): void {
  if (value > 0) return;
  checker.error(entity, {
    code: "out-of-range",
    column,
    message: `${value} is out of range: expected more than 0 ${why}.`,
  });
}

function checkVintages(checker: SystemChecker, asset: Asset): void {
  const { vintage_method: method, vintages, year, label } = asset;
  const code = "invalid-vintage";
  if (method !== "aggregated" && isNode(asset)) {
    const message = `A ${asset.type} has no vintages: expected aggregated, not ${method}.`;
    checker.error(asset, { code, column: "vintage_method", message });
  }
  for (const { commission_year: built } of vintages) {
    if (method === "aggregated" ? built === year : built <= year) continue;
    const reason =
      method === "aggregated" ? "is aggregated, so its commission year must be" : "cannot be built after";
    checker.rows.error(checker.lookup.find("asset_both", asset.asset, year, built), {
      code,
      column: "commission_year",
      message: `${quote(label)} ${reason} the milestone year, ${year}; this is ${built}.`,
    });
  }
  if (asset.investable && !vintages.some(({ commission_year }) => commission_year === year)) {
    const message = `${quote(label)} is investable in ${year}, but asset_both has no row for that vintage.`;
    checker.error(asset, { code, column: "investable", message });
  }
}

export function checkAssets(checker: SystemChecker): void {
  for (const asset of checker.system.assets) {
    checkVintages(checker, asset);
    if (asset.type !== "storage") continue;
    mustBePositive(
      checker,
      asset,
      "storage_discharging_efficiency",
      asset.storage_discharging_efficiency,
      "for storage",
    );
    if (hasChargingMode(asset) && asset.investable && asset.investment_limit === null) {
      checker.error(asset, {
        code: "missing-value",
        column: "investment_limit",
        message: `${quote(asset.label)} is investable and has a binary method, so it needs an investment limit.`,
      });
    }
  }
}

function checkTransport(checker: SystemChecker, flow: Flow): void {
  const { label, is_transport, investable, dc_opf } = flow;
  if (!is_transport && investable && checker.system.layout === "v0.22") {
    const message = `${quote(label)} is not a transport flow, so it cannot be investable.`;
    checker.error(flow, { code: "not-transport", column: "investable", message });
  }
  if (!dc_opf) return;
  mustBePositive(checker, flow, "reactance", flow.reactance, "for DC power flow");
  if (!is_transport || investable) {
    const message = `DC power flow needs a transport flow that is not investable, unlike ${quote(label)}.`;
    checker.error(flow, { code: "invalid-power-flow", column: "dc_opf", message });
  }
}

export function checkFlows(checker: SystemChecker): void {
  const { system, lookup, rows } = checker;
  for (const flow of system.flows) {
    const { from, from_asset, to_asset, year } = flow;
    checkTransport(checker, flow);
    if (from.type === "storage" || (from.type === "conversion" && flow.conversion_coefficient > 0)) {
      mustBePositive(checker, flow, "efficiency", flow.efficiency, `on a flow out of ${from.type}`);
    }
    if (flow.commodity_price !== 0) {
      const years = hasVintageFlows(flow) ? from.vintages.map((vintage) => vintage.commission_year) : [year];
      const least = Math.min(...years.map((built) => flow.ofVintage(built).producer_efficiency));
      mustBePositive(checker, flow, "producer_efficiency", least, "where there is a commodity price");
    }
    if (lookup.find("flows_profiles", from_asset, to_asset, year, "commodity_price")) {
      mustBePositive(
        checker,
        flow,
        "commodity_price",
        flow.commodity_price,
        "where there is a price profile",
      );
    }
  }
  for (const row of lookup.graph.flow_both) {
    if (lookup.find("flow", row.from_asset, row.to_asset)?.is_transport === false) {
      const message = "Only transport flows have units.";
      rows.error(row, { code: "not-transport", column: "from_asset", message, hint: "Remove the row." });
    } else if (row.commission_year !== row.milestone_year) {
      const message = `Transport has no vintages: expected the milestone year, ${row.milestone_year}.`;
      rows.error(row, { code: "invalid-vintage", column: "commission_year", message });
    }
  }
}

export function checkGroups({ lookup, rows }: SystemChecker): void {
  const { investment_group_asset: groups, investment_group_asset_membership: memberships } = lookup.graph;
  const members = groupBy(memberships, (row) => keyOf(row.group_name, row.milestone_year));
  for (const group of groups.filter(({ invest_method }) => invest_method)) {
    if (members.has(keyOf(group.name, group.milestone_year))) continue;
    rows.error(group, {
      code: "empty-group",
      column: "name",
      message: `${quote(group.name)} has no members.`,
    });
  }
  const names = new Set(groups.map(({ name }) => name));
  for (const row of memberships) {
    const { group_name: name, asset, milestone_year: year } = row;
    const group = lookup.find("investment_group_asset", name, year);
    const { type } = lookup.get("asset", asset);
    if (!group) {
      const message = `${quote(name)} is not a group${names.has(name) ? ` in ${year}` : ""}.`;
      const hint = names.has(name) ? undefined : didYouMean(name, names);
      rows.error(row, { code: "unknown-group", column: "group_name", message, hint });
    } else if (
      group.invest_method &&
      (!lookup.get("asset_milestone", asset, year).investable || isNode({ type }))
    ) {
      const message = `${quote(asset)} is not investable in ${year}, so it cannot be in a group.`;
      rows.error(row, { code: "not-investable", column: "asset", message });
    }
  }
}
