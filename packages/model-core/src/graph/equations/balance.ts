import { Expression, type Term } from "@gridloom/solver";
import { isCommitted, isNode, type Link, partitionsOf, type Site } from "../system/system";
import type { Partition, TimeBlock } from "../time/partition";
import { type Build, compare } from "./build";
import { ASSET_TIMESTEPS } from "./scope";
import { Series } from "./series";

export function ownFlow({ incoming }: Site): Link | undefined {
  return incoming.find((link) => link.from === link.to);
}

/** A node with demand and no flows still has a balance, so that its demand cannot vanish. */
export function balancePartition(site: Site): Partition {
  const { asset, period, incoming, outgoing } = site;
  const unserved =
    incoming.length + outgoing.length === 0 && asset.type === "consumer" && asset.peak_demand !== 0;
  return unserved ? period.axis.uniform(1) : period.axis.finest(partitionsOf(incoming, outgoing));
}

export function balanceSense({ asset }: Site): "==" | ">=" | "<=" {
  return asset.type === "consumer" ? asset.consumer_balance_sense : "==";
}

const NOTHING = new Expression();

/** The MW that a node takes in a block. */
export function demandOf(build: Build, site: Site): (block: TimeBlock) => Term {
  if (site.asset.type !== "consumer") return () => NOTHING;
  const peak = site.asset.peak_demand;
  const profile = site.profile("demand");
  // A bid is a committed consumer, whose flow to itself is the quantity that it takes.
  const bid = isCommitted(site.asset) ? ownFlow(site) : undefined;
  const taken = bid && build.seriesOf("flow", bid);
  return (block) => ({
    addTo(sum, factor) {
      if (taken) sum.plus(taken.at(block), factor * peak);
      else sum.constant(factor * peak * profile.mean(block));
    },
  });
}

/** What flows into a consumer or hub, less what flows out, meets its demand in every block of its finest flow. */
export function addNodeBalances(build: Build): void {
  const balance = build.balanceFamily<Site>("balance", ASSET_TIMESTEPS, {
    unit: "MW",
    explain: (limit, { asset }) =>
      asset.type === "hub" ? "input equals output" : `demand ${limit.replace("exactly ", "")}`,
  });
  for (const site of build.system.sites.filter(({ asset }) => isNode(asset))) {
    const partition = balancePartition(site);
    const [input, output] = [build.flows(site.incoming), build.flows(site.outgoing)];
    const demand = demandOf(build, site);
    const sense = balanceSense(site);
    build.balances.set(site, new Series(site, partition, build.problem.rowCount));
    for (const block of partition.blocks) {
      const surplus = balance.row(site, block).plus(input.power(block)).minus(output.power(block));
      compare(surplus.minus(demand(block)), sense, 0);
    }
  }
}
