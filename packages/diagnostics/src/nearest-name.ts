import { quote } from "./format";

/** Longer text is not a mistyped name, and comparing it would take quadratic time. */
const LONGEST_NAME = 200;

/** Edits needed to turn one text into the other, counting a swap of neighbours as one. */
function editDistance(a: string, b: string): number {
  let twoBack = new Uint16Array(b.length + 1);
  let previous = Uint16Array.from({ length: b.length + 1 }, (_, j) => j);
  let current = new Uint16Array(b.length + 1);
  for (let i = 1; i <= a.length; i++) {
    current[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(previous[j] + 1, current[j - 1] + 1, replaced);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        current[j] = Math.min(current[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, previous, current] = [previous, current, twoBack];
  }
  return previous[b.length];
}

/** The candidate that `name` is most likely a misspelling of, or null if none is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | null {
  if (name.length > LONGEST_NAME) return null;
  const wanted = name.toLowerCase();
  let nearest: string | null = null;
  let toBeat = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= toBeat) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < toBeat) [nearest, toBeat] = [candidate, distance];
  }
  return nearest;
}

const MOST_LISTED = 8;

/** A hint for an unknown name: the nearest candidate, else all of them if they are few. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const nearest = nearestName(name, all);
  if (nearest !== null) return `Did you mean ${quote(nearest)}?`;
  if (all.length === 0 || all.length > MOST_LISTED) return undefined;
  return `Expected ${all.length > 1 ? "one of " : ""}${all.map(quote).join(", ")}.`;
}
