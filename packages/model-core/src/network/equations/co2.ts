import type { Group } from "../system/system";
import type { Build } from "./build";
import type { Flows } from "./flows";
import { product, StepSum } from "./step-sum";

/** For each group with a limit: what each step adds to the tonnes a year of its period. */
export type Emissions = ReadonlyMap<Group, StepSum>;

/** Rounding may leave earlier windows a hair over a limit that they met exactly. */
function allowance(limit: number, used: number): number {
  const left = limit - used;
  return left < 0 && left > -1e-6 * Math.abs(used) ? 0 : left;
}

function limitPeriods(build: Build, group: Group, yearly: StepSum): void {
  const earlier = build.handover.emissionsBefore(group, build.window);
  for (const { period, steps } of build.steps.paths) {
    build
      .limits("CO2 limit for the period", "t/year")
      .inPeriodOf(group, steps[steps.length - 1])
      .plus(yearly.over(steps))
      .atMost(allowance(group.co2_max_period.in(period.name), earlier.get(period.name)?.yearly ?? 0));
  }
}

function limitTotal(build: Build, group: Group, yearly: StepSum): void {
  const { steps } = build;
  const earlier = [...build.handover.emissionsBefore(group, build.window).values()];
  const used = earlier.reduce((sum, { yearly, years }) => sum + yearly * years, 0);
  const expectedYears = steps.map(
    (step) => steps.stretchAt(step).probability * steps.stretchAt(step).period.years,
  );
  build
    .limits("total CO2 limit", "t")
    .once(group)
    .plus(
      yearly.over(
        steps.where(() => true),
        expectedYears,
      ),
    )
    .atMost(allowance(group.co2_max_total, used));
}

/** The CO2 in the commodities bought at a group's nodes has a price, a limit for each year, and one for all years. */
export function addCo2(build: Build, flows: Flows): Emissions {
  const { steps } = build;
  const emissions = new Map<Group, StepSum>();
  for (const group of build.system.groups.filter(({ co2_method }) => co2_method !== "no_method")) {
    const method = group.co2_method;
    const sources = group.nodes.flatMap((node) =>
      node.commodities.map((commodity) => ({
        commodity,
        hourly: flows.netInto(node).times(-commodity.co2_content),
      })),
    );
    if (method.includes("price")) {
      for (const { commodity, hourly } of sources)
        build.chargeHourly("co2", commodity, hourly, build.values(group.co2_price));
    }
    if (method === "price") continue;
    const hoursAYear = product(
      steps.hours,
      steps.byPeriod(({ timeset }) => 1 / timeset.yearShare),
    );
    const yearly = StepSum.total(sources.map(({ hourly }) => hourly)).times(hoursAYear);
    if (method.includes("period")) limitPeriods(build, group, yearly);
    if (method.includes("total")) limitTotal(build, group, yearly);
    emissions.set(group, yearly);
  }
  return emissions;
}
