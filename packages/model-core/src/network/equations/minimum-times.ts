import type { Row } from "@gridloom/solver";
import type { History } from "../sequence/handover";
import type { Unit } from "../system/system";
import { TIME_TOLERANCE } from "../time/timeset";
import type { Build } from "./build";
import type { Capacities } from "./capacity";
import { minimumTimes, type Statuses } from "./online";
import type { StepSum } from "./step-sum";

/** Switches in one direction: 1 for starts, -1 for stops. */
interface Switching {
  readonly switches: StepSum;
  readonly sign: number;
  readonly hours: number;
}

/** What earlier rolls switched in steps that began less than `hours` before this window. */
function switchedBefore({ values, hours: lengths }: History, sign: number, hours: number): number {
  let switched = 0;
  let elapsed = 0;
  for (let i = values.length - 1; i > 0; i--) {
    elapsed += lengths[i];
    if (elapsed >= hours - TIME_TOLERANCE) break;
    switched += Math.max(0, sign * (values[i] - values[i - 1]));
  }
  return switched;
}

function subtractRecent(
  row: Row,
  build: Build,
  unit: Unit,
  step: number,
  { switches, sign, hours }: Switching,
): Row {
  const { steps } = build;
  const history = build.history("online", unit);
  const longestCycle = steps.count / steps.opening.length;
  let recent = step;
  let elapsed = 0;
  for (let seen = 0; seen < longestCycle && elapsed < hours - TIME_TOLERANCE; seen++) {
    switches.addTo(row, recent, -1);
    if (history && steps.opening.includes(recent))
      return row.constant(-switchedBefore(history, sign, hours - elapsed));
    recent = steps.withinWindow.previous[recent];
    if (recent === step) break;
    elapsed += steps.hours[recent];
  }
  return row;
}

/** What was started within the minimum up time is still online, and what was stopped lately is still offline. */
export function addMinimumTimes(build: Build, capacities: Capacities, statuses: Statuses): void {
  for (const unit of build.system.units) {
    const { up, down } = minimumTimes(unit);
    const { online, starts, stops } = statuses(unit);
    const rules = [
      { name: "minimum up time", held: online, switches: starts, sign: 1, hours: up },
      {
        name: "minimum down time",
        held: capacities(unit).total.minus(online),
        switches: stops,
        sign: -1,
        hours: down,
      },
    ];
    for (const rule of rules.filter(({ hours }) => hours > 0)) {
      const limits = build.limits(rule.name, "MW");
      for (let step = 0; step < build.steps.count; step++) {
        subtractRecent(limits.atStep(unit, step).plus(rule.held.at(step)), build, unit, step, rule).atLeast(
          0,
        );
      }
    }
  }
}
