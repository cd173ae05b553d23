import { quote } from "@gridloom/diagnostics";
import type { NetworkParameter } from "@gridloom/model-core/network";
import { FIRST_KEY, MOST_KEYS, VALUE_COLUMNS } from "./classes";

/** A row of a `_vector_values` table, in the order of `VALUE_COLUMNS`. */
type Row = readonly unknown[];

const [KIND, VALUE, ITEM] = ["kind", "value", "item"].map((name) => VALUE_COLUMNS.indexOf(name));
const KINDS: readonly unknown[] = [null, "period", "time", "empty", "default"];

export function groupRows(rows: readonly Row[], column: number): Map<unknown, Row[]> {
  const groups = new Map<unknown, Row[]>();
  for (const row of rows) {
    const group = groups.get(row[column]);
    if (group) group.push(row);
    else groups.set(row[column], [row]);
  }
  return groups;
}

function isText({ type }: NetworkParameter): boolean {
  return type === "text" || type === "choice";
}

function depthOf(row: Row): number {
  let depth = 0;
  while (depth < MOST_KEYS && row[FIRST_KEY + depth] !== null) depth++;
  return depth;
}

function rowFault(row: Row, parameter: NetworkParameter, isAlone: boolean): string | null {
  const kind = row[KIND];
  const [used, unused] = isText(parameter) ? [ITEM, VALUE] : [VALUE, ITEM];
  const depth = depthOf(row);
  if (!KINDS.includes(kind))
    return `${quote(String(kind))} is not one of the kinds ${KINDS.slice(1).join(", ")}.`;
  for (let column = FIRST_KEY + depth; column < row.length; column++)
    if (row[column] !== null)
      return `A row has ${VALUE_COLUMNS[column]} but no ${VALUE_COLUMNS[FIRST_KEY + depth]}.`;
  if (kind === "default" && (!isAlone || depth > 0))
    return "A row of the kind default stands alone, with no key.";
  if (kind === "default" || kind === "empty")
    return row[VALUE] === null && row[ITEM] === null ? null : `A row of the kind ${kind} holds no value.`;
  if (row[used] !== null && row[unused] === null) return null;
  const subject = depth === 0 ? "A row" : `The row ${quote(String(row[FIRST_KEY + depth - 1]))}`;
  return `${subject} must fill the column ${VALUE_COLUMNS[used]}, and leave ${VALUE_COLUMNS[unused]} empty.`;
}

/** Why one parameter's rows make no list or map, or null if they do. */
export function faultOfRows(rows: readonly Row[], parameter: NetworkParameter): string | null {
  for (const row of rows) {
    const fault = rowFault(row, parameter, rows.length === 1);
    if (fault !== null) return fault;
  }
  const depths = new Set(rows.filter((row) => row[KIND] !== "empty").map(depthOf));
  return depths.size > 1 ? "Its rows do not all have the same number of keys." : null;
}

/** The list or map that one parameter's sound rows stand for; null for "back to the default". */
export function nestValues(rows: readonly Row[], parameter: NetworkParameter): unknown {
  if (rows[0][KIND] === "default") return null;
  const isList = parameter.shapes.some((shape) => shape === "list" || shape === "lists");
  const leaves = (part: readonly Row[]): unknown =>
    isText(parameter)
      ? part.map((row) => row[ITEM])
      : new Float64Array(part.map((row) => Number(row[VALUE])));

  function nest(all: readonly Row[], depth: number): unknown {
    const part = all.filter((row) => row[KIND] !== "empty" || depthOf(row) > depth);
    if (part.length === 0) return isList ? [] : { keys: [], values: [] };
    const column = FIRST_KEY + depth;
    if (part.every((row) => depthOf(row) <= depth)) return leaves(part);
    if (!isList && part.every((row) => depthOf(row) === depth + 1 && row[KIND] !== "empty")) {
      const index = part.find((row) => row[KIND] !== null)?.[KIND];
      return { keys: part.map((row) => row[column]), values: leaves(part), ...(index ? { index } : {}) };
    }
    const groups = groupRows(part, column);
    return { keys: [...groups.keys()], values: [...groups.values()].map((group) => nest(group, depth + 1)) };
  }

  return nest(rows, 0);
}
