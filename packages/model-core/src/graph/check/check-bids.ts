import { quote } from "@gridloom/diagnostics";
import { ownFlow } from "../equations/balance";
import { isCommitted, type Site, type System } from "../system/system";
import type { SystemChecker } from "./system-checker";

/** Before there were bids, a flow from an asset to itself was a flow like any other. */
function isBid(site: Site, { layout }: System): boolean {
  return (
    (layout === "v0.22" && ownFlow(site) !== undefined) ||
    (site.asset.type === "consumer" && isCommitted(site.asset))
  );
}

/** What a bid needs and this one lacks. */
function lacks({ system }: SystemChecker, site: Site): string[] {
  const { asset, own, incoming } = site;
  const needs: [string, boolean][] = [
    ["the type consumer", asset.type === "consumer"],
    ["integer basic unit commitment", asset.unit_commitment === "basic" && asset.unit_commitment_integer],
    ["one unit of capacity 1", asset.capacity === 1 && asset.vintages[0]?.initial_units === 1],
    ["one block for the whole period", own.blocks.length === 1],
    ["a flow to itself", ownFlow(site) !== undefined],
    ["a demand profile", site.profile("demand").isGiven],
    [
      "an incoming flow with a negative operational_cost",
      incoming.some(({ flow }) => flow.operational_cost < 0),
    ],
    ["a model with one year and one representative period", system.periods.length === 1],
  ];
  return needs.filter(([, has]) => !has).map(([need]) => need);
}

export function checkBids(checker: SystemChecker): void {
  const { system } = checker;
  for (const site of system.sites.filter((own) => isBid(own, system))) {
    const missing = lacks(checker, site);
    if (missing.length === 0) continue;
    const sign = ownFlow(site) ? "a flow to itself" : "unit commitment";
    const message = `${quote(site.label)} has ${sign}, which makes it a bid, but a bid needs ${missing.join(", ")}.`;
    checker.error(site.asset, { code: "incomplete-bid", column: "asset", message });
  }
  if (system.layout !== "v0.22") {
    const loops = system.flows.filter(({ from, to }) => from === to && !isCommitted(from));
    const message = "A flow from an asset to itself leads nowhere.";
    checker.about("warning", loops, { code: "flow-to-itself", column: "to_asset", message });
    return;
  }
  const earning = system.links.filter(({ flow, to }) => flow.operational_cost < 0 && !isBid(to, system));
  checker.about(
    "warning",
    earning.map(({ flow }) => flow),
    {
      code: "negative-cost",
      column: "operational_cost",
      message: "A negative cost is taken as revenue. Tulipa accepts one only in a bid.",
    },
  );
}
