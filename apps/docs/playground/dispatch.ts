import type { Summary } from "@gridloom/model-core";
import { toRecords } from "@gridloom/tabular";
import type { NodeDispatch, Solved } from "./messages";

/** MW. Below this a solver's value is noise. */
const NEGLIGIBLE = 1e-6;
/** These are named for their kind, because their entity is the node itself. */
const OWN_KINDS = ["demand", "inflow", "unserved", "spill"];

/** The long dispatch table as series for each node, the node with the most series first. */
export function dispatchOf(summary: Summary): Pick<Solved, "steps" | "nodes"> {
  const rows = toRecords(summary.steps);
  const indexOf = new Map(rows.map(({ period, step }, index) => [`${period} ${step}`, index]));
  const byNode = new Map<string, Map<string, number[]>>();
  for (const { period, step, node, entity, kind, power } of toRecords(summary.dispatch)) {
    const index = indexOf.get(`${period} ${step}`);
    if (index === undefined || Math.abs(Number(power)) < NEGLIGIBLE) continue;
    const name = String(OWN_KINDS.includes(String(kind)) ? kind : entity);
    const series = byNode.get(String(node)) ?? new Map<string, number[]>();
    const values = series.get(name) ?? rows.map(() => 0);
    values[index] += Number(power);
    byNode.set(String(node), series.set(name, values));
  }
  const nodes = [...byNode].map(
    ([node, series]): NodeDispatch => ({
      node,
      series: [...series].map(([name, power]) => ({ name, power })),
    }),
  );
  const hasPeriods = new Set(rows.map(({ period }) => period)).size > 1;
  return {
    steps: rows.map(({ period, step }) => (hasPeriods ? `${period} ${step}` : String(step))),
    nodes: nodes.sort((a, b) => b.series.length - a.series.length),
  };
}
