import type { Attribute, Collection, Schema } from "../schema";

function attributeLine({ name, kind, type, group, relation }: Attribute): string {
  const key = relation ? " FK" : kind === "scalar" && name === "id" ? " PK" : "";
  const note = kind === "scalar" ? "" : ` "${group === null ? kind : `${kind} ${group}`}"`;
  return `    ${type} ${safeName(name)}${key}${note}`;
}

/** A group's columns may have any name, and Mermaid has no way to quote one. */
function safeName(name: string): string {
  return name.replace(/\W/g, "_").replace(/^(\d|$|(pk|fk|uk)$)/i, "_$1");
}

function entityLines({ name, attributes }: Collection): string[] {
  return [`  "${name}" {`, ...attributes.map(attributeLine), "  }"];
}

function relationLines(collection: Collection): string[] {
  return collection.attributes.flatMap(({ name, kind, relation }) =>
    relation
      ? `  "${collection.name}" }o--${kind === "scalar" ? "o|" : "o{"} "${relation.target}" : "${safeName(name)}"`
      : [],
  );
}

/** A Mermaid entity-relationship diagram: a box for each collection, a line for each relation. */
export function toMermaid({ collections }: Schema): string {
  return ["erDiagram", ...collections.flatMap(entityLines), ...collections.flatMap(relationLines), ""].join(
    "\n",
  );
}
