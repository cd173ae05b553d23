import { groupBy, total } from "../src/page/bars";

import type { BarFigure, BarPart, BarRow } from "../src/page/figure";
import { formatChange, formatNumber, scaleFor } from "../src/page/numbers";
import { addCard, type Download } from "./card";
import { button, choice, element, legendEntry } from "./dom";
import { MUTED } from "./plot";
import { hideTooltip, showTooltip } from "./tooltip";

const ROWS_AT_FIRST = 14;
const MOST_IN_LEGEND = 16;

interface Scale {
  /** The ends of the track, in the figure's unit. */
  readonly min: number;
  readonly max: number;
  readonly signed: boolean;
  readonly divisor: number;
  readonly unit: string;
}

function scaleOf({ views, unit, signed = false }: BarFigure): Scale {
  let [min, max] = [0, 0];
  for (const { parts } of views.flatMap(({ rows }) => rows)) {
    min = Math.min(min, total(parts.filter(({ value }) => value < 0)));
    max = Math.max(max, total(parts.filter(({ value }) => value > 0)));
  }
  const largest = Math.max(max, -min);
  return { ...(signed ? { min: -largest, max: largest } : { min, max }), signed, ...scaleFor(largest, unit) };
}

function segment(label: string, part: BarPart, start: number, scale: Scale): HTMLElement {
  const made = element("i", part.pale ? "pale" : "");
  const span = scale.max - scale.min;
  made.style.backgroundColor = part.colour;
  made.style.left = `${(100 * (start - scale.min)) / span}%`;
  made.style.width = `${(100 * Math.abs(part.value)) / span}%`;
  const value = `${formatNumber(part.value / scale.divisor, 4)} ${scale.unit}`;
  made.addEventListener("mousemove", (event) =>
    showTooltip(event.clientX, event.clientY, label, [{ ...part, value }]),
  );
  made.addEventListener("mouseleave", hideTooltip);
  return made;
}

function rowElements({ label, parts }: BarRow, scale: Scale): HTMLElement[] {
  const track = element("div", "track");
  let [left, right] = [0, 0];
  for (const part of parts) {
    if (part.value < 0) left += part.value;
    track.append(segment(label, part, part.value < 0 ? left : right, scale));
    if (part.value > 0) right += part.value;
  }
  const zero = element("hr", scale.min < 0 ? "inside" : "");
  zero.style.left = `${(100 * -scale.min) / (scale.max - scale.min)}%`;
  track.append(zero);
  // Long names break best after an underscore.
  const name = element("span", "label", ...label.split(/(?<=_)/).flatMap((word) => [word, element("wbr")]));

  // Rounding hides the noise that is left where gains and losses cancel.
  return [
    name,
    track,
    element(
      "span",
      "sum",
      (scale.signed ? formatChange : formatNumber)(Number(((left + right) / scale.divisor).toFixed(6))),
    ),
  ];
}

/** Parts in the same order in every row, the largest overall first. */
function partOrder(rows: readonly BarRow[]): BarPart[] {
  const sizes = rows.flatMap(({ parts }) => parts.map((part) => ({ ...part, value: Math.abs(part.value) })));
  return [...groupBy(sizes, ({ name }) => name).values()]
    .map((same) => ({ ...same[0], value: total(same) }))
    .sort((a, b) => Number(b.pale ?? false) - Number(a.pale ?? false) || b.value - a.value);
}

function legendOf(order: readonly BarPart[], { keys }: BarFigure): HTMLElement[] {
  if (keys[1] === undefined) return [];
  const entries = order
    .slice(0, MOST_IN_LEGEND)
    .map(({ name, colour, pale }) =>
      legendEntry(name, keys[1] === "part" ? MUTED : colour, pale ? "pale" : ""),
    );
  const more = order.length - entries.length;
  return more > 0 ? [...entries, element("span", "", `and ${more} more`)] : entries;
}

function dataOf(
  { keys: [rowKey, partKey], unit }: BarFigure,
  { label, rows }: BarFigure["views"][number],
): Download {
  const cells = rows.flatMap((row) =>
    row.parts.map(({ name, value }) => [row.label, ...(partKey ? [name] : []), value]),
  );
  return { view: label, rows: [[rowKey, ...(partKey ? [partKey] : []), unit || "cost"], ...cells] };
}

export function drawBars(slot: HTMLElement, figure: BarFigure): void {
  let view = figure.views[0];
  let expanded = false;
  const card = addCard(slot, figure.title, "bars", () => dataOf(figure, view));
  // One scale for all views, so that switching shows growth.
  const scale = scaleOf(figure);
  card.unit.textContent = scale.unit;

  function render(): void {
    const order = partOrder(view.rows);
    const rank = new Map(order.map(({ name }, at) => [name, at]));
    const shown =
      expanded || view.rows.length <= ROWS_AT_FIRST + 2 ? view.rows : view.rows.slice(0, ROWS_AT_FIRST);
    card.body.replaceChildren();
    for (const row of shown) {
      const parts = [...row.parts].sort((a, b) => (rank.get(a.name) ?? 0) - (rank.get(b.name) ?? 0));
      card.body.append(...rowElements({ ...row, parts }, scale));
    }
    card.legend.replaceChildren(...legendOf(order, figure));
    if (shown === view.rows) return;
    const text = `Show all ${view.rows.length}`;
    card.legend.append(
      button(text, text, () => {
        expanded = true;
        render();
      }),
    );
  }

  if (figure.views.length > 1) {
    const labels = figure.views.map(({ label }) => label);
    card.controls.append(
      choice(figure.choice ?? "Show", labels, (index) => {
        view = figure.views[index];
        render();
      }),
    );
  } else if (view.label && view.label !== "timeframe") card.unit.append(`${scale.unit && ", "}${view.label}`);
  render();
}
