import type { BarPart, BarRow } from "./figure";

/** Below this a solver's value is noise. */
export const NEGLIGIBLE = 1e-6;

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function total(items: readonly { readonly value: number }[]): number {
  return items.reduce((sum, { value }) => sum + value, 0);
}

/** A row for each label, in which the items of one name are added up to one part. */
export function barRows<T extends { readonly value: number }>(
  items: readonly T[],
  labelOf: (item: T) => string,
  nameOf: (item: T) => string,
  colourOf: (name: string) => string,
): BarRow[] {
  const finite = items.filter(({ value }) => Number.isFinite(value));
  return [...groupBy(finite, labelOf)].map(([label, row]) => ({
    label,
    parts: [...groupBy(row, nameOf)]
      .map(([name, same]): BarPart => ({ name, value: total(same), colour: colourOf(name) }))
      .filter(({ value }) => Math.abs(value) > NEGLIGIBLE),
  }));
}

/** The rows that have parts, largest first. */
export function ranked(rows: readonly BarRow[]): BarRow[] {
  return rows
    .filter(({ parts }) => parts.length > 0)
    .sort((a, b) => Math.abs(total(b.parts)) - Math.abs(total(a.parts)));
}

/** A view for each key that has something to show. */
export function viewsBy<T>(
  items: readonly T[],
  keyOf: (item: T) => string,
  rowsOf: (items: T[]) => BarRow[],
): { label: string; rows: BarRow[] }[] {
  return [...groupBy(items, keyOf)].flatMap(([label, group]) => onlyView(rowsOf(group), label));
}

export function onlyView(rows: BarRow[], label = ""): { label: string; rows: BarRow[] }[] {
  return rows.some(({ parts }) => parts.length > 0) ? [{ label, rows }] : [];
}
