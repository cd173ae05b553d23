import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { afterAll } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "gridloom-spine-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let files = 0;

export function scratchFile(extension: string) {
  return join(folder, `${files++}.${extension}`);
}

/** A value as it is stored: its type column and its JSON text. */
export class Stored {
  constructor(
    readonly type: string | null,
    readonly json: string | null,
  ) {}
}

export function map(entries: Record<string, unknown> | [unknown, unknown][], indexName?: string) {
  const data = Array.isArray(entries) ? entries : Object.entries(entries);
  return { type: "map", index_type: "str", index_name: indexName, data };
}

export function array(...data: unknown[]) {
  return { type: "array", value_type: "str", data };
}

/** `"unit coal"`, or `"unit__outputNode coal town"` for an entity with elements. */
type EntityText = string;

export interface SpineContents {
  schema?: "entity" | "object";
  version?: number | null;
  scenarios?: Record<string, string[]>;
  /** Entity, parameter, value and alternative (`base` by default). */
  values?: [EntityText, string, unknown, string?][];
  /** Entity, whether it is active, and alternative. */
  activity?: [EntityText, boolean, string?][];
  entities?: EntityText[];
  /** Class, parameter, default. */
  defaults?: [string, string, unknown][];
  /** Run last, to damage or age the file. */
  sql?: string;
}

const COMMON_TABLES = `
  CREATE TABLE entity (id INTEGER PRIMARY KEY, name TEXT, class_id INTEGER);
  CREATE TABLE parameter_definition (id INTEGER PRIMARY KEY, entity_class_id, name, default_type, default_value);
  CREATE TABLE parameter_value (id INTEGER PRIMARY KEY, parameter_definition_id, entity_id, alternative_id, type, value);
  CREATE TABLE list_value (id INTEGER PRIMARY KEY, parameter_value_list_id, "index", type, value);
  CREATE TABLE alternative (id INTEGER PRIMARY KEY, name, description);
  CREATE TABLE scenario (id INTEGER PRIMARY KEY, name, description);
  CREATE TABLE scenario_alternative (scenario_id, alternative_id, rank);`;

const TABLES = {
  entity: `
    CREATE TABLE entity_class (id INTEGER PRIMARY KEY, name, active_by_default);
    CREATE TABLE entity_element (entity_id, element_id, position);
    CREATE TABLE entity_alternative (entity_id, alternative_id, active);`,
  object: `
    CREATE TABLE entity_class (id INTEGER PRIMARY KEY, name);
    CREATE TABLE relationship_entity (entity_id, member_id, dimension);`,
};

const OFF_BY_DEFAULT = /^(node|unit|connection|reserve__upDown__(unit|connection)__node)$/;

function stored(value: unknown): [string | null, Buffer | null] {
  if (value instanceof Stored) return [value.type, value.json === null ? null : Buffer.from(value.json)];
  const scalars: Record<string, string> = { number: "float", string: "str", boolean: "bool" };
  const type = scalars[typeof value] ?? (value as { type?: string } | null)?.type ?? null;
  return [type, Buffer.from(JSON.stringify(value))];
}

/** Writes a Spine database with just the tables and columns that matter, and returns its path. */
export function writeSpine(contents: SpineContents) {
  const { schema = "entity", version = 25, scenarios = { only: ["base"] } } = contents;
  const path = scratchFile("sqlite");
  const db = new Sqlite(path);
  db.exec(`PRAGMA synchronous = OFF; BEGIN; ${COMMON_TABLES}${TABLES[schema]}`);
  const ids = new Map<string, number>();
  const insert = (table: string, ...cells: unknown[]) =>
    Number(db.prepare(`INSERT INTO ${table} VALUES (${cells.map(() => "?")})`).run(...cells).lastInsertRowid);
  const once = (key: string, create: () => number) =>
    ids.get(key) ?? (ids.set(key, create()).get(key) as number);
  const classId = (name: string) =>
    once(`class ${name}`, () =>
      insert("entity_class", null, name, ...(schema === "entity" ? [OFF_BY_DEFAULT.test(name) ? 0 : 1] : [])),
    );
  const alternativeId = (name = "base") =>
    once(`alternative ${name}`, () => insert("alternative", null, name, null));
  const definitionId = (owner: string, name: string, value: unknown = null) =>
    once(`definition ${owner} ${name}`, () =>
      insert("parameter_definition", null, classId(owner), name, ...stored(value)),
    );
  const entityId = (text: EntityText): number =>
    once(`entity ${text}`, () => {
      const [owner, ...names] = text.split(" ");
      if (names.length === 1) return insert("entity", null, names[0], classId(owner));
      const dimensions = owner.replace(/(in|out)putNode/, "node").split(/_+/);
      const elements = names.map((name, position) => entityId(`${dimensions[position]} ${name}`));
      const id = insert("entity", null, `stale name ${ids.size}`, classId(owner));
      for (const [position, element] of [...elements.entries()].reverse()) {
        insert(schema === "entity" ? "entity_element" : "relationship_entity", id, element, position);
      }
      return id;
    });

  if (version !== null) definitionId("model", "version", version);
  for (const [owner, name, value] of contents.defaults ?? []) definitionId(owner, name, value);
  for (const entity of contents.entities ?? []) entityId(entity);
  for (const [entity, name, value, alternative] of contents.values ?? []) {
    const definition = definitionId(entity.split(" ")[0], name);
    insert(
      "parameter_value",
      null,
      definition,
      entityId(entity),
      alternativeId(alternative),
      ...stored(value),
    );
  }
  for (const [entity, active, alternative] of contents.activity ?? []) {
    insert("entity_alternative", entityId(entity), alternativeId(alternative), Number(active));
  }
  for (const [name, alternatives] of Object.entries(scenarios)) {
    const id = insert("scenario", null, name, null);
    for (const [index, alternative] of [...alternatives.entries()].reverse()) {
      insert("scenario_alternative", id, alternativeId(alternative), index + 1);
    }
  }
  db.exec(`${contents.sql ?? ""}; COMMIT`);
  db.close();
  return path;
}
