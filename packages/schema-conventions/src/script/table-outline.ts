import { type Statement, type Token, tokens } from "./statements";

/** Where a `CREATE TABLE` statement defines its table and each column. It need not be valid SQL. */
export interface TableOutline {
  readonly name: string;
  readonly columns: readonly Token[];
}

const CONSTRAINT = /^(CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK|\))$/i;
/** SQLite's own limit. */
const MOST_COLUMNS = 2000;

export const CREATES_TABLE = /^CREATE (TEMP |TEMPORARY )?TABLE /;

function unquote(name: string): string {
  return /^["'`[]/.test(name) ? name.slice(1, -1) : name;
}

export function outlineTable({ sql, opening }: Statement): TableOutline | null {
  if (!CREATES_TABLE.test(opening)) return null;
  const columns: Token[] = [];
  let [name, previous, depth] = ["", "", 0];
  for (const { text, start } of tokens(sql)) {
    const startsDefinition = depth === 1 && (previous === "(" || previous === ",");
    if (startsDefinition && !CONSTRAINT.test(text)) columns.push({ text: unquote(text), start });
    if (text === "(" && depth++ === 0) name = unquote(previous);
    if ((text === ")" && --depth === 0) || columns.length > MOST_COLUMNS) break;
    previous = text;
  }
  return name === "" ? null : { name, columns };
}
