import { quote } from "@gridloom/diagnostics";
import { TIME_TOLERANCE } from "../time/timeset";
import { type Outline, Outliner } from "./outlines";
import { makePeriods, yearAxis } from "./periods";
import { type Planning, placeOf } from "./planning";
import type { Timesets } from "./timesets";
import { isRolling, type Solve } from "./window";

const DEEPEST_NESTING = 16;

function checkRolling(solve: Solve, { faults }: Planning): void {
  const { rolling_solve_jump: jump, rolling_solve_horizon: horizon, rolling_duration } = solve.settings;
  const fault = (code: string, column: string, message: string): void =>
    faults.error(code, message, { place: placeOf("solve", solve.settings, column) });
  const longest = Math.max(
    ...solve.periods.map(({ timeset }) => timeset.hours.reduce((a, b) => Math.max(a, b))),
  );
  if (jump === null) fault("missing-parameter", "rolling_solve_jump", "A rolling solve needs this.");
  else if (jump < longest - TIME_TOLERANCE) {
    fault(
      "invalid-rolling",
      "rolling_solve_jump",
      `${jump} h is less than the longest step, which has ${longest} h.`,
    );
  }
  if (horizon === null) fault("missing-parameter", "rolling_solve_horizon", "A rolling solve needs this.");
  else if (jump !== null && horizon < jump) {
    fault("invalid-rolling", "rolling_solve_horizon", `${horizon} h is less than the jump of ${jump} h.`);
  }
  if (rolling_duration === 0) fault("invalid-rolling", "rolling_duration", "0 h leaves nothing to solve.");
  if (solve.children.length > 1) {
    fault("invalid-nesting", "contains_solves", "A rolling solve can contain only one solve.");
  }
  for (const child of solve.children.filter((child) => !isRolling(child))) {
    const message = `${quote(child.name)} is a single solve, and would be repeated whole in each roll. Make it roll too.`;
    fault("invalid-nesting", "contains_solves", message);
  }
}

function warnOfIdleSettings({ settings, periods, children }: Solve, { faults }: Planning): void {
  const warn = (column: string, message: string): void =>
    faults.warning("no-effect", message, { place: placeOf("solve", settings, column) });
  if (periods.some(({ fixesStorage }) => fixesStorage) && children.length > 1) {
    warn("fix_storage_periods", "Storage targets go only to a solve that is the only one contained.");
  }
  if (
    children.length > 0 &&
    settings.solve_mode === "rolling_window" &&
    children[0].settings.rolling_duration
  ) {
    warn(
      "contains_solves",
      "The contained solve rolls through each jump of this one, whatever its rolling_duration.",
    );
  }
  if (settings.solve_mode !== "rolling_window" && settings.rolling_solve_jump !== null) {
    warn("rolling_solve_jump", "This has no effect unless solve_mode is rolling_window.");
  }
}

/** The outlines of every solve that is contained in another, by the name that it is contained under. */
function containedOutlines(top: readonly Outline[], outliner: Outliner): Map<string, Outline[]> {
  const contained = new Map<string, Outline[]>();
  const waiting = [...top];
  for (const { settings } of waiting) {
    for (const name of settings.contains_solves ?? []) {
      if (contained.has(name)) continue;
      const outlines = outliner.contained(name);
      contained.set(name, outlines);
      waiting.push(...outlines);
    }
  }
  return contained;
}

/** The solves that the model lists, each with those that it contains. */
export function makeSolves(timesets: Timesets, planning: Planning): Solve[] {
  const outliner = new Outliner(planning, timesets.names);
  const top = outliner.topLevel();
  const contained = containedOutlines(top, outliner);
  const all = [...top, ...(planning.model.solve ?? []).flatMap(({ name }) => contained.get(name) ?? [])];
  const made = new Map<Outline, Solve>();

  function make(outline: Outline, ancestors: readonly string[]): Solve[] {
    const { name, settings } = outline;
    if (ancestors.includes(settings.name) || ancestors.length >= DEEPEST_NESTING) {
      const chain = [...ancestors, settings.name].map((solve) => quote(solve)).join(" contains ");
      const fault = ancestors.includes(settings.name) ? "in a circle" : `over ${DEEPEST_NESTING} deep`;
      planning.faults.error("invalid-nesting", `Solves are nested ${fault}: ${chain}.`, {
        place: placeOf("solve", settings, "contains_solves"),
      });
      return [];
    }
    const known = made.get(outline);
    if (known) return [known];
    const axis = yearAxis(outline, all.slice(0, all.indexOf(outline)));
    const periods = makePeriods(outline, axis, timesets, planning);
    const children = (settings.contains_solves ?? [])
      .flatMap((child) => contained.get(child) ?? [])
      .flatMap((child) => make(child, [...ancestors, settings.name]));
    const solve = { name, settings, periods, yearAxis: axis, children };
    if (isRolling(solve)) checkRolling(solve, planning);
    warnOfIdleSettings(solve, planning);
    made.set(outline, solve);
    return [solve];
  }

  return top.flatMap((outline) => make(outline, []));
}
