import type { Place } from "@gridloom/diagnostics";
import { investRules } from "../equations/invest-method";
import { placeOf } from "../planning/planning";
import { type Period, periodsOf, type Solve, type Window } from "../planning/window";
import type { Entity, Node, System, UnitPort } from "../system/system";
import type { KeptFaults } from "./kept-faults";

/** A model, with the facts about it that several findings ask for. */
export interface Survey extends System {
  readonly kept: KeptFaults;
  readonly windows: readonly Window[];
  readonly solves: readonly Solve[];
  readonly periods: readonly Period[];
  readonly storages: readonly Node[];
  readonly unitPorts: readonly UnitPort[];
  /** The entities that may build or retire; none if no window invests. */
  readonly investors: readonly Entity[];
  readonly isHourly: boolean;
  /** Some window starts from what a roll before it left. */
  readonly hasLaterRolls: boolean;
  readonly hasBranches: boolean;
}

/** A difference between FlexTool's form and the right one, and how to tell that a model meets it. */
export interface Finding {
  readonly message: string;
  readonly find: (survey: Survey) => readonly Place[];
}

export function survey(system: System, windows: readonly Window[], kept: KeptFaults): Survey {
  const periods = [...new Set(windows.flatMap(periodsOf))];
  const invests = periods.some((period) => period.invests);
  return {
    ...system,
    kept,
    windows,
    solves: [...new Set(windows.map(({ solve }) => solve))],
    periods,
    storages: system.nodes.filter(({ has_storage }) => has_storage),
    unitPorts: system.units.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]),
    investors: system.entities.filter(({ invest_method }) => invests && invest_method !== "not_allowed"),
    isHourly: periods.every(({ timeset }) => timeset.hours.every((hours) => hours === 1)),
    hasLaterRolls: windows.some(({ isLead }) => !isLead),
    hasBranches: windows.some(({ stretches }) => stretches.some(({ role }) => role !== "main")),
  };
}

/** The parameter `column` of each item that passes the test. */
export function placesOf<Item extends { readonly place: Place }>(
  items: readonly Item[],
  column: string,
  test: (item: Item) => unknown,
): Place[] {
  return items.filter(test).map(({ place }) => ({ ...place, column }));
}

export function solvePlaces(
  solves: readonly Solve[],
  column: string,
  test: (solve: Solve) => unknown,
): Place[] {
  const names = new Set(solves.filter(test).map(({ settings }) => settings.name));
  return [...names].map((name) => placeOf("solve", { name }, column));
}

/** Whether the entity is given a variable to retire with, where it has anything to gain. */
export function mayRetire(entity: Entity, kept: KeptFaults): boolean {
  const gains = !entity.fixed_cost.is(0) || !entity.salvage_value.is(0);
  return (
    investRules(entity.invest_method, kept).retires &&
    (gains || entity.constraint_capacity_coefficient !== null)
  );
}
