import type { LinearForm } from "@gridloom/solver";
import { type Flow, isCommitted, type Link } from "../system/system";
import type { Profile } from "../time/profile";
import type { Build } from "./build";
import { FLOW_TIMESTEPS } from "./scope";
import type { Series } from "./series";

/** The sum of a series over its timesteps, each scaled by a profile if there is one. */
function overPeriod(series: Series, profile?: Profile): LinearForm {
  return {
    addTo(sum, factor) {
      for (const block of series.partition.blocks) {
        sum.plus(series.first + block.index, factor * (profile ? profile.sum(block) : block.length));
      }
    },
  };
}

/** Pays `price` for each MWh of a series. */
function payFor(
  build: Build,
  link: Link,
  component: "operation" | "fuel",
  series: Series,
  price: number,
): void {
  if (price === 0) return;
  const { flow, period } = link;
  const term = overPeriod(series, component === "fuel" ? link.profile("commodity_price") : undefined);
  build.costs.push({
    component,
    owner: flow,
    term,
    factor: flow.yearWeight * period.resolution * price,
    period,
  });
}

/** Each MWh of a flow has an operating cost, and a cost for the fuel that its source burns. */
export function addFlowCosts(build: Build): void {
  for (const link of build.system.links) {
    const { flow } = link;
    const power = build.seriesOf("flow", link);
    payFor(build, link, "operation", power, flow.operational_cost);
    if (flow.commodity_price === 0) continue;
    const parts = build.vintageFlows.get(link);
    if (!parts) payFor(build, link, "fuel", power, flow.commodity_price / flow.producer_efficiency);
    for (const [{ commission_year }, part] of parts ?? []) {
      payFor(
        build,
        link,
        "fuel",
        part,
        flow.commodity_price / flow.ofVintage(commission_year).producer_efficiency,
      );
    }
  }
}

export function isCostlyTransport(flow: Flow): boolean {
  return flow.is_transport && flow.operational_cost > 0;
}

/** Transport costs the same either way: the backward part pays twice, which outweighs what its sign earns. */
export function addBackwardTransportCosts(build: Build): void {
  const parts = build.variables("backward flow", FLOW_TIMESTEPS, "MW");
  const covers = build.limitFamily("backward part", FLOW_TIMESTEPS, { unit: "MW" });
  if (build.options.faults.backwardTransportEarns) return;
  for (const link of build.system.links.filter(({ flow }) => isCostlyTransport(flow))) {
    const [power, backward] = [build.seriesOf("flow", link), parts.series(link, link.partition)];
    for (const block of link.partition.blocks) {
      covers.row(link, block).plus(backward.at(block)).plus(power.at(block)).atLeast(0);
    }
    payFor(build, link, "operation", backward, 2 * link.flow.operational_cost);
  }
}

/** Each hour that a unit is on has a cost. */
export function addCommitmentCosts(build: Build): void {
  for (const site of build.system.sites) {
    const { asset, period } = site;
    if (!isCommitted(asset) || !asset.units_on_cost) continue;
    const term = overPeriod(build.seriesOf("units on", site));
    const factor = asset.yearWeight * period.resolution * asset.units_on_cost;
    build.costs.push({ component: "commitment", owner: asset, term, factor, period });
  }
}
