import { type Diagnostic, formatPlace, type Place } from "@gridloom/diagnostics";
import type { RunStatus } from "@gridloom/model-core";
import { type Content, type Html, html } from "./html";
import { formatNumber, scaleFor } from "./numbers";

const STATUSES: Record<RunStatus | "failed", readonly [text: string, tone: string]> = {
  optimal: ["Optimal", "good"],
  feasible: ["Feasible, not proven optimal", "warn"],
  infeasible: ["Infeasible", "bad"],
  unbounded: ["Unbounded", "bad"],
  limit: ["Limit reached, no solution", "bad"],
  built: ["Built, not solved", "plain"],
  failed: ["Failed", "bad"],
};

export function statusBadge(status: RunStatus | "failed"): Html {
  const [text, tone] = STATUSES[status];
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** One leading figure. Null stands for a quantity that the model does not have. */
export function tile(label: string, value: number | null, unit: string, note: string, tone = ""): Html {
  const scale = scaleFor(value ?? 0, unit);
  const shown =
    value === null ? "–" : html`${formatNumber(value / scale.divisor, 4)} <small>${scale.unit}</small>`;
  return html`<div class="tile ${tone}"><dt>${label}</dt><dd class="value">${shown}</dd><dd>${note}</dd></div>`;
}

/** The first `textColumns` are aligned left, and the others, which hold numbers, right. */
export function table(
  header: readonly string[],
  rows: readonly (readonly Content[])[],
  textColumns: number,
): Html {
  const kind = (column: number): string => (column < textColumns ? "text" : "number");
  const head = header.map((name, column) => html`<th class="${kind(column)}">${name}</th>`);
  const body = rows.map(
    (row) => html`<tr>${row.map((cell, column) => html`<td class="${kind(column)}">${cell}</td>`)}</tr>`,
  );
  return html`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A report is mailed, so the sender's folders stay out of it. */
function shortPlace(place: Place): string {
  return formatPlace({ ...place, file: place.file?.split(/[\\/]/).findLast(Boolean) });
}

const SHOWN_AT_FIRST = 3;

/** The first few errors or warnings are in view, and the others a click away. Notices all are. */
export function diagnosticList(
  diagnostics: readonly Diagnostic[],
  severity: Diagnostic["severity"],
): Content {
  const items = diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(
      ({ place, message, hint }) =>
        html`<li>${place && html`<code>${shortPlace(place)}</code> `}${message} ${hint}</li>`,
    );
  if (items.length === 0) return null;
  const shown = items.length > SHOWN_AT_FIRST + 1 ? items.slice(0, SHOWN_AT_FIRST) : items;
  const others = items.slice(shown.length);
  return html`<details class="card ${severity}" ${severity !== "notice" && "open"}>
<summary>${counted(items.length, severity)}</summary><ul>${shown}</ul>
${others.length > 0 && html`<details class="more"><summary>${others.length} more</summary><ul>${others}</ul></details>`}</details>`;
}
