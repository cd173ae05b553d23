import { InputError } from "@gridloom/diagnostics";
import { HOURS_A_YEAR } from "../time/timeline";
import { TIME_TOLERANCE } from "../time/timeset";
import { Brancher } from "./branches";
import type { Planning } from "./planning";
import { rollsOver, type Span, wholeSpans } from "./rolls";
import { isRolling, type Period, realizedCount, type Solve, type Stretch, type Window } from "./window";

/** Nesting multiplies windows, so a few lines of input could otherwise ask for billions. */
const MOST_WINDOWS = 200_000;

function checkWindowCount(count: number): void {
  if (count <= MOST_WINDOWS) return;
  throw new InputError("too-many-windows", `The solves come to more than ${MOST_WINDOWS} windows.`, {
    hint: "Lengthen rolling_solve_jump, or divide the time among several runs.",
  });
}

function isDecided({ isRealized, realizesInvestment, fixesStorage }: Period): boolean {
  return isRealized || realizesInvestment || fixesStorage;
}

/** The first step that begins no earlier than `offset`, or else the last. */
function stepFrom({ timeset }: Period, offset: number): number {
  let step = 0;
  while (step < timeset.length - 1 && timeset.offset(step) < offset - TIME_TOLERANCE) step++;
  return step;
}

function spansOf(
  solve: Solve,
  periods: readonly Period[],
  parent: Window | null,
  isFirstRoll: boolean,
): Span[][] {
  if (!isRolling(solve)) return periods.length > 0 ? [wholeSpans(periods)] : [];
  const { rolling_solve_jump, rolling_solve_horizon, rolling_duration } = solve.settings;
  const pace = { jump: Number(rolling_solve_jump), horizon: Number(rolling_solve_horizon) };
  if (!parent || !isRolling(parent.solve))
    return rollsOver(periods, 0, { ...pace, duration: rolling_duration ?? Infinity });

  const indexOf = (stretch: Stretch): number => periods.findIndex(({ name }) => name === stretch.period.name);
  const shared = parent.stretches.find((stretch) => stretch.committed > 0 && indexOf(stretch) >= 0);
  if (!shared) return [];
  const rest = periods.slice(isFirstRoll ? 0 : indexOf(shared));
  const firstStep = isFirstRoll ? 0 : stepFrom(rest[0], shared.period.timeset.offset(shared.start));
  return rollsOver(rest, firstStep, { ...pace, duration: Number(parent.solve.settings.rolling_solve_jump) });
}

/** Counts about how many windows there will be, and no more, to refuse too many before any is made. */
function precheckWindowCount(solves: readonly Solve[]): void {
  let count = 0;
  function add(solve: Solve, allowed: readonly Period[], duration: number, isInRoll: boolean): void {
    const names = new Set(allowed.map(({ name }) => name));
    const periods = solve.periods.filter(({ name }) => names.has(name));
    if (periods.length === 0) return;
    const { rolling_solve_jump: jump, rolling_duration } = solve.settings;
    const rolls = isRolling(solve);
    const reach = isInRoll ? duration : (rolling_duration ?? Infinity);
    const hours = HOURS_A_YEAR * periods.reduce((sum, { timeset }) => sum + timeset.yearShare, 0);
    count += rolls ? Math.max(1, Math.floor(Math.min(hours, reach) / Number(jump))) : 1;
    checkWindowCount(count);
    for (const child of solve.children) add(child, periods.filter(isDecided), reach, rolls);
  }
  for (const solve of solves) add(solve, solve.periods, Infinity, false);
}

/** Follows the realised time, to tell a solve that goes on from it from one that goes over it again. */
class RealizedTime {
  readonly #periods = new Set<string>();
  #end: { period: string; offset: number } | null = null;

  isContinuedBy({ period, start }: Stretch): boolean {
    if (!this.#end) return false;
    if (period.name !== this.#end.period) return !this.#periods.has(period.name);
    return period.timeset.offset(start) >= this.#end.offset - TIME_TOLERANCE;
  }

  add(stretches: readonly Stretch[]): void {
    for (const { period, start, committed } of stretches.filter((stretch) => realizedCount(stretch) > 0)) {
      const last = start + committed - 1;
      this.#periods.add(period.name);
      this.#end = { period: period.name, offset: period.timeset.offset(last) + period.timeset.hours[last] };
    }
  }
}

/** Expands solves depth first: a window, then all the windows of what it contains, then the next. */
export function makeWindows(solves: readonly Solve[], planning: Planning): Window[] {
  precheckWindowCount(solves);
  const windows: Window[] = [];
  const progress = new Map<Solve, { rolls: number; brancher: Brancher }>();
  const realized = new RealizedTime();

  /** `allowed` holds the periods that the levels above have decided; empty allows all. */
  function expand(
    solve: Solve,
    parent: Window | null,
    isFirstRoll: boolean,
    allowed: ReadonlySet<string>,
  ): void {
    const own = progress.get(solve) ?? { rolls: 0, brancher: new Brancher(solve, planning) };
    progress.set(solve, own);
    const periods = solve.periods.filter(({ name }) => allowed.size === 0 || allowed.has(name));
    const decided = new Set(periods.filter(isDecided).map(({ name }) => name));
    const rolls = spansOf(solve, periods, parent, isFirstRoll);
    for (const [i, spans] of rolls.entries()) {
      const stretches = own.brancher.stretches(spans);
      if (stretches.length === 0) continue;
      const isLead = !isRolling(solve) || (i === 0 && (parent?.isLead ?? true));
      const window: Window = {
        name: isRolling(solve) ? `${solve.name}_roll_${own.rolls++}` : solve.name,
        solve,
        parent,
        stretches,
        isLead,
        isTail: i === rolls.length - 1,
        continuesEarlierSolve: isLead && realized.isContinuedBy(stretches[0]),
      };
      checkWindowCount(windows.push(window));
      for (const child of solve.children)
        expand(child, window, i === 0, decided.size > 0 ? decided : allowed);
      realized.add(stretches);
    }
  }

  for (const solve of solves) expand(solve, null, true, new Set());
  return windows;
}
