import { loosely, TIMESET_LINK } from "../translate/spellings";

/** What the rows of a sheet, or the columns of a series sheet, are about. */
export interface SheetLayout {
  /** For a unit's flows it is `unit__outputNode`, until the column `input_output` says otherwise. */
  readonly className: string;
  /** The headings that identify an entity. */
  readonly keys: readonly string[];
  /** Whether there is a series in each column, under several rows of headings. */
  readonly isSeries: boolean;
}

export const DIRECTION = "input_output";

/** By the sheet's name without `_c` (constants), `_p` (by period) or `_t` (by step). */
const SUBJECTS = new Map<string, readonly [className: string, ...keys: string[]]>([
  ["solve_period", ["solve", "solve"]],
  ["solve_sequence", ["solve", "solve"]],
  ["solve_commands", ["solve", "solve"]],
  ["rolling_parameters", ["solve", "solve"]],
  ["timeline", ["timeline", "timeline"]],
  ["timeset_timeline", ["timeset", "timeset"]],
  ["timeset_blocks", ["timeset", "timeset"]],
  ["timeblockset", ["timeset", "timeblockSet"]],
  ["timeblockset_timeline", [TIMESET_LINK, "timeblockSet", "timeline"]],
  ["node", ["node", "node"]],
  ["commodity", ["commodity", "commodity"]],
  ["connection", ["connection", "connection"]],
  ["unit", ["unit", "unit"]],
  ["profile", ["profile", "profile"]],
  ["group", ["group", "group"]],
  ["constraint_sense", ["constraint", "constraint"]],
  ["node_constraint", ["node", "node"]],
  ["unit_constraint", ["unit", "unit"]],
  ["connection_constraint", ["connection", "connection"]],
  ["commodity_node", ["commodity__node", "commodity", "node"]],
  ["unit_node", ["unit__outputNode", "unit", "node", DIRECTION]],
  ["unit_node_constraint", ["unit__outputNode", "unit", "node", DIRECTION]],
  ["connection_node_constraint", ["connection__node", "connection", "node"]],
  ["node_profile", ["node__profile", "node", "profile"]],
  ["connection_profile", ["connection__profile", "connection", "profile"]],
  ["unit_node_profile", ["unit__node__profile", "unit", "node", "profile"]],
  ["group_node", ["group__node", "group", "node"]],
  ["group_unit", ["group__unit", "group", "unit"]],
  ["group_connection", ["group__connection", "group", "connection"]],
  ["group_unit_node", ["group__unit__node", "group", "unit", "node"]],
  ["group_connection_node", ["group__connection__node", "group", "connection", "node"]],
  ["reserve_group", ["reserve__upDown__group", "reserve", "upDown", "group"]],
  ["reserve_unit_node", ["reserve__upDown__unit__node", "reserve", "upDown", "unit", "node"]],
  [
    "reserve_connection_node",
    ["reserve__upDown__connection__node", "reserve", "upDown", "connection", "node"],
  ],
]);

export function layoutOf(sheetName: string): SheetLayout | null {
  const name = loosely(sheetName);
  const subject = SUBJECTS.get(name.replace(/_[cpt]$/, ""));
  if (!subject) return null;
  const [className, ...keys] = subject;
  // The older template's `timeline_t` has a row for each step like any other sheet of maps.
  return { className, keys, isSeries: name.endsWith("_t") && className !== "timeline" };
}

/** Names to suggest for a sheet that is not understood. */
export function sheetNames(): string[] {
  return [...SUBJECTS.keys()].flatMap((name) => [name, `${name}_c`, `${name}_p`, `${name}_t`]);
}
