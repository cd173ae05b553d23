import type { Description } from "../problem/family";

/**
 * - `conflict`: the items cannot all hold, and without any one of them the rest can.
 * - `partial-conflict`: they cannot all hold, but time ran out before the set was made smallest.
 * - `relaxed`: time ran out, and these are the constraints that had to give way to reach a solution.
 * - `unbounded`: these variables can move together for ever, lowering the cost.
 * - `unknown`: nothing was found in time.
 */
export type ExplanationKind = "conflict" | "partial-conflict" | "relaxed" | "unbounded" | "unknown";

export interface Explanation {
  readonly kind: ExplanationKind;
  readonly items: readonly Description[];
  /** The whole of it in a few lines, for a terminal. */
  readonly text: string;
}

const HEADINGS: Record<ExplanationKind, string> = {
  conflict: "Infeasible: these cannot all hold",
  "partial-conflict":
    "Infeasible: time ran out before a smallest conflict was found, but these cannot all hold",
  relaxed: "Infeasible: time ran out before a smallest conflict was found. These had to be relaxed",
  unbounded: "Unbounded: the cost falls without limit as these change",
  unknown: "No cause was found in the time allowed",
};

const MOST_LINES = 25;
/** A subject that recurs more often than this gets one line for all its times. */
const MOST_REPEATS = 3;

function linesOf(items: readonly Description[], showTime: boolean): [subject: string, detail: string][] {
  const bySubject = new Map<string, Description[]>();
  for (const item of items) {
    const group = bySubject.get(item.subject) ?? [];
    bySubject.set(item.subject, group);
    group.push(item);
  }
  const detail = ({ limit, when }: Description): string => (showTime && when ? `${limit} in ${when}` : limit);
  return [...bySubject].flatMap(([subject, group]): [string, string][] => {
    if (group.length <= MOST_REPEATS) return group.map((item) => [subject, detail(item)]);
    const last = group[group.length - 1].when;
    return [[subject, `${detail(group[0])}, and ${group.length - 1} more${last ? ` up to ${last}` : ""}`]];
  });
}

export function explanationOf(kind: ExplanationKind, items: readonly Description[]): Explanation {
  const times = new Set(items.flatMap(({ when }) => when ?? []));
  const lines = linesOf(items, times.size > 1);
  const shown = lines.slice(0, MOST_LINES);
  const width = Math.max(0, ...shown.map(([subject]) => subject.length));
  const text = [
    `${HEADINGS[kind]}${times.size === 1 ? ` in ${[...times][0]}` : ""}.`,
    ...shown.map(([subject, detail]) => `  ${subject.padEnd(width)}   ${detail}`),
    ...(lines.length > shown.length ? [`  and ${lines.length - shown.length} more`] : []),
  ];
  return { kind, items, text: text.join("\n") };
}
