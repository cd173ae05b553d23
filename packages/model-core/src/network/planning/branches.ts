import { quote } from "@gridloom/diagnostics";
import { entriesOf } from "../input/keyed";
import type { Forecast } from "../time/quantity";
import { type Planning, placeOf } from "./planning";
import type { Span } from "./rolls";
import { isRolling, type Solve, type Stretch } from "./window";

export interface BranchRow extends Forecast {
  readonly period: string;
  /** `yes` or `no` */
  readonly realized: string;
  readonly weight: number;
}

/** The branches that begin at one step. */
interface Branching {
  readonly realized: BranchRow;
  /** Those with any weight. */
  readonly others: readonly BranchRow[];
}

export function branchRows({ settings }: Solve): BranchRow[] {
  return entriesOf(settings.stochastic_branches ?? undefined).flatMap(([period, branches]) =>
    entriesOf(branches).flatMap(([branch, times]) =>
      entriesOf(times).flatMap(([analysisTime, weights]) =>
        entriesOf(weights).map(([realized, weight]) => ({ period, branch, analysisTime, realized, weight })),
      ),
    ),
  );
}

function mainStretch(span: Span, realized?: Forecast): Stretch {
  const realizedForecasts = realized ? [realized] : [];
  return { ...span, role: "main", probability: 1, forecast: realized ?? null, realizedForecasts };
}

function totalWeight(rows: readonly BranchRow[]): number {
  return rows.reduce((sum, { weight }) => sum + weight, 0);
}

/** Every branch covers all the steps, and is tied to the realised one where they are committed. */
function copies(span: Span, { realized, others }: Branching, realizedWeight: number): Stretch[] {
  const total = realizedWeight + totalWeight(others);
  const main = mainStretch(span, realized);
  return [
    { ...main, probability: realizedWeight / total },
    ...others.map(
      (row): Stretch => ({
        ...main,
        role: "copy",
        committed: 0,
        probability: row.weight / total,
        forecast: row,
      }),
    ),
  ];
}

/** The branches share the steps before `step`, which are the committed ones. */
function forks(
  span: Span,
  step: number,
  rows: readonly BranchRow[],
  realized: readonly Forecast[],
): Stretch[] {
  const total = totalWeight(rows);
  return [
    mainStretch({ ...span, end: step, committed: step - span.start }, realized.at(-1)),
    ...rows.map(
      (row): Stretch => ({
        ...span,
        start: step,
        committed: 0,
        role: "fork",
        probability: row.weight / total,
        forecast: row,
        realizedForecasts: realized,
      }),
    ),
  ];
}

/** Turns the spans of a solve's windows into stretches, one for each of its stochastic branches. */
export class Brancher {
  readonly #rows = new Map<string, BranchRow[]>();

  constructor(
    private readonly solve: Solve,
    private readonly planning: Planning,
  ) {
    for (const row of branchRows(solve)) {
      this.#rows.set(row.analysisTime, [...(this.#rows.get(row.analysisTime) ?? []), row]);
      if (row.realized !== "yes" && row.realized !== "no") {
        this.#error(
          `The branch ${quote(row.branch)} has ${quote(row.realized)} for realized: expected yes or no.`,
        );
      }
    }
  }

  stretches(spans: readonly Span[]): Stretch[] {
    if (this.#rows.size === 0) return spans.map((span) => mainStretch(span));
    const [span, next] = spans;
    if (next?.committed > 0) {
      const message = `A window with branches ends with its first period, so steps of ${quote(next.period.name)} are not solved.`;
      this.planning.faults.warning("period-dropped", message, { place: this.#place });
    }
    const first = this.#branchingAt(span, span.start);
    if (!first) return [];
    const { realized, others } = first;
    if (others.length === 0) return this.#laterBranches(span, realized);
    if (this.planning.kept.realizedBranchSpansHorizon) return copies(span, first, 1);
    const committedEnd = span.start + span.committed;
    if (committedEnd < span.end) return forks(span, committedEnd, others, [realized]);
    if (realized.weight > 0) return copies(span, first, realized.weight);
    this.#error(`The realised branch ${quote(realized.branch)} needs a weight above 0.`);
    return [];
  }

  #laterBranches(span: Span, realized: BranchRow): Stretch[] {
    for (let step = span.start + 1; step < span.end && !isRolling(this.solve); step++) {
      if (!this.#rowsAt(span, step).some((row) => row.realized === "no" && row.weight > 0)) continue;
      const later = this.#branchingAt(span, step);
      if (!later) return [];
      const rows = [later.realized, ...later.others].filter(({ weight }) => weight > 0);
      return forks(span, step, rows, [later.realized, realized]);
    }
    return [mainStretch(span, realized)];
  }

  #rowsAt({ period }: Span, step: number): BranchRow[] {
    return this.#rows.get(period.timeset.stepName(step))?.filter((row) => row.period === period.name) ?? [];
  }

  #branchingAt(span: Span, step: number): Branching | null {
    const rows = this.#rowsAt(span, step);
    const realized = rows.filter((row) => row.realized === "yes");
    if (realized.length === 1) {
      return { realized: realized[0], others: rows.filter((row) => row.realized === "no" && row.weight > 0) };
    }
    const when = `${quote(span.period.timeset.stepName(step))} of period ${quote(span.period.name)}`;
    this.#error(`Exactly one branch must be the realised one at step ${when}, but ${realized.length} are.`);
    return null;
  }

  get #place(): ReturnType<typeof placeOf> {
    return placeOf("solve", this.solve.settings, "stochastic_branches");
  }

  #error(message: string): void {
    this.planning.faults.error("invalid-branches", message, { place: this.#place });
  }
}
