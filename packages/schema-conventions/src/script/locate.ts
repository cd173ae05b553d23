import type { Locate } from "../rules/findings";
import type { Script } from "./read-script";
import { countLineBreaks, type Statement, statements } from "./statements";
import { outlineTable, type TableOutline } from "./table-outline";

type Definitions = Map<string, Statement & TableOutline>;

function findDefinitions(sql: string): Definitions {
  const definitions: Definitions = new Map();
  for (const statement of statements(sql)) {
    const outline = outlineTable(statement);
    if (outline) definitions.set(outline.name, { ...statement, ...outline });
  }
  return definitions;
}

/** Finds the line on which a script defines a table or column. */
export function locateInScript({ sql, file }: Script): Locate {
  let definitions: Definitions | undefined;
  return (table, column) => {
    definitions ??= findDefinitions(sql);
    const definition = definitions.get(table ?? "");
    if (!definition) return { file, table, column };
    const offset = definition.columns.find(({ text }) => text === column)?.start ?? 0;
    return { file, table, line: definition.line + countLineBreaks(definition.sql.slice(0, offset)), column };
  };
}
