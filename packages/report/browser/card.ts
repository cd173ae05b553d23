import { type Cell, formatCsvRow } from "@gridloom/tabular";
import { button, element } from "./dom";

/** The frame of one chart. */
export interface Card {
  readonly root: HTMLElement;
  readonly unit: HTMLElement;
  readonly controls: HTMLElement;
  readonly body: HTMLElement;
  readonly legend: HTMLElement;
}

export interface Download {
  /** Tells the file from those of the chart's other views. */
  readonly view: string;
  readonly rows: readonly (readonly Cell[])[];
}

function save(title: string, { view, rows }: Download): void {
  const lines = rows.map((row) => formatCsvRow(row, { guardFormulas: true }));
  const link = element("a");
  // Without the byte-order mark, Excel garbles accents.
  link.href = URL.createObjectURL(new Blob(["\ufeff", ...lines], { type: "text/csv" }));
  link.download = `${`${title} ${view}`
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function addCard(slot: HTMLElement, title: string, className: string, download: () => Download): Card {
  const unit = element("span", "unit");
  const controls = element("div", "controls");
  const body = element("div", "body");
  const legend = element("div", "legend");
  const csv = button("↓ CSV", "Download the data as CSV", () => save(title, download()));
  const caption = element("figcaption", "", element("h3", "", title, unit), controls, csv);
  const root = element("figure", `card ${className}`, caption, body, legend);
  slot.append(root);
  return { root, unit, controls, body, legend };
}
