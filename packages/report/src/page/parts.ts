import { type Diagnostic, formatPlace } from "@gridloom/diagnostics";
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

const MOST_SHOWN_OPEN = 4;

export function diagnosticList(
  diagnostics: readonly Diagnostic[],
  severity: Diagnostic["severity"],
): Content {
  const items = diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(
      ({ place, message, hint }) =>
        html`<li>${place && html`<code>${formatPlace(place)}</code> `}${message} ${hint}</li>`,
    );
  const open = severity !== "notice" && items.length <= MOST_SHOWN_OPEN;
  return (
    items.length > 0 &&
    html`<details class="card ${severity}" ${open && "open"}><summary>${counted(items.length, severity)}</summary><ul>${items}</ul></details>`
  );
}
