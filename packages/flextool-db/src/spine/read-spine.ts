import type { NetworkScenario } from "@gridloom/model-core/network";
import { isOffByDefault } from "../activity";
import type { Source, SourceClass, SourceEntity, ValueLoader } from "../source";
import type { SpineTables } from "./spine-tables";
import { StoredValues } from "./stored-values";

type Described = Source["alternatives"][number];

/** Spine Toolbox 0.8 replaced objects and relationships with entities. */
type Schema = "entity" | "object";

export interface SpineContents extends Pick<Source, "entities" | "alternatives" | "scenarios"> {
  readonly classes: readonly SourceClass[];
}

/** Rows that point to something deleted, which Spine Toolbox 0.7 leaves behind, are skipped throughout. */
export function readSpine(tables: SpineTables): SpineContents {
  const schema = !tables.has("entity_element") && tables.has("relationship_entity") ? "object" : "entity";
  const stored = new StoredValues(tables);
  const definitions = readDefinitions(tables, stored);
  const classes = readClasses(tables, schema, definitions);
  const entities = readEntities(tables, classes, readElements(tables, schema));
  const alternatives = readDescribed(tables, "alternative");
  addActivity(tables, entities, alternatives);
  addValues(tables, stored, { definitions, entities, alternatives });
  return {
    classes: [...classes.values()],
    entities: [...entities.values()],
    alternatives: [...alternatives.values()],
    scenarios: readScenarios(tables, alternatives),
  };
}

interface Definition {
  readonly classId: number;
  readonly name: string;
  readonly loadDefault: ValueLoader;
}

function readDefinitions(tables: SpineTables, stored: StoredValues): Map<number, Definition> {
  const rows = tables.rows("parameter_definition", {
    id: "number",
    entity_class_id: "number",
    name: "name",
    default_type: "name",
    default_value: "size",
  });
  const loader = stored.column("parameter_definition", "default_value");
  return new Map(
    rows.map(({ id, entity_class_id: classId, name, default_type, default_value }) => [
      id,
      { classId, name, loadDefault: loader(id, default_type, default_value) },
    ]),
  );
}

function readClasses(
  tables: SpineTables,
  schema: Schema,
  definitions: ReadonlyMap<number, Definition>,
): Map<number, SourceClass> {
  const rows = tables.rows("entity_class", { id: "number", name: "name" });
  const defaultsOf = new Map(rows.map(({ id }) => [id, new Map<string, ValueLoader>()]));
  for (const { classId, name, loadDefault } of definitions.values())
    defaultsOf.get(classId)?.set(name, loadDefault);
  const flags = tables.has("entity_class", "active_by_default")
    ? tables.rows("entity_class", { id: "number", active_by_default: "number" })
    : [];
  const stated = new Map(flags.map((row) => [row.id, row.active_by_default !== 0]));
  return new Map(
    rows.map(({ id, name }) => {
      const defaults = defaultsOf.get(id) ?? new Map();
      const isOff = defaults.has("is_active") || (schema === "entity" && isOffByDefault(name));
      return [id, { name, defaults, activeByDefault: stated.get(id) ?? !isOff }];
    }),
  );
}

/** The ids of each entity's elements, in order. */
function readElements(tables: SpineTables, schema: Schema): Map<number, number[]> {
  const pairs =
    schema === "entity"
      ? tables
          .rows("entity_element", { position: "number", entity_id: "number", element_id: "number" })
          .map((row) => [row.entity_id, row.element_id])
      : tables
          .rows("relationship_entity", { dimension: "number", entity_id: "number", member_id: "number" })
          .map((row) => [row.entity_id, row.member_id]);
  const elements = new Map<number, number[]>();
  for (const [entity, element] of pairs) {
    const earlier = elements.get(entity);
    if (earlier) earlier.push(element);
    else elements.set(entity, [element]);
  }
  return elements;
}

function readEntities(
  tables: SpineTables,
  classes: ReadonlyMap<number, SourceClass>,
  elements: ReadonlyMap<number, readonly number[]>,
): Map<number, SourceEntity> {
  const rows = tables.rows("entity", { id: "number", class_id: "number", name: "name" });
  const byId = new Map(rows.map((row) => [row.id, row]));
  const entities = new Map<number, SourceEntity>();
  for (const { id, class_id } of rows) {
    const owner = classes.get(class_id);
    const members = (elements.get(id) ?? [id]).map((element) => byId.get(element));
    if (!owner || !members.every((member) => member !== undefined)) continue;
    const names = members.map(({ name }) => name);
    const dimensions = members.map((member) => classes.get(member.class_id)?.name ?? "");
    entities.set(id, { class: owner, names, dimensions, activity: [], values: [] });
  }
  return entities;
}

function readDescribed(tables: SpineTables, table: string): Map<number, Described> {
  const rows = tables.has(table, "description")
    ? tables.rows(table, { id: "number", name: "name", description: "note" })
    : tables.rows(table, { id: "number", name: "name" }).map((row) => ({ ...row, description: "" }));
  return new Map(
    rows.map(({ id, name, description }) => [
      id,
      { name: name || `unnamed ${id}`, ...(description && { description }) },
    ]),
  );
}

function addActivity(
  tables: SpineTables,
  entities: ReadonlyMap<number, SourceEntity>,
  alternatives: ReadonlyMap<number, Described>,
): void {
  if (!tables.has("entity_alternative")) return;
  const rows = tables.rows("entity_alternative", {
    alternative_id: "number",
    entity_id: "number",
    active: "number",
  });
  for (const row of rows) {
    const alternative = alternatives.get(row.alternative_id)?.name;
    if (alternative === undefined) continue;
    entities.get(row.entity_id)?.activity.push({ alternative, active: row.active !== 0 });
  }
}

interface Owners {
  readonly definitions: ReadonlyMap<number, Definition>;
  readonly entities: ReadonlyMap<number, SourceEntity>;
  readonly alternatives: ReadonlyMap<number, Described>;
}

function addValues(
  tables: SpineTables,
  stored: StoredValues,
  { definitions, entities, alternatives }: Owners,
): void {
  const rows = tables.rows("parameter_value", {
    id: "number",
    parameter_definition_id: "number",
    entity_id: "number",
    alternative_id: "number",
    type: "name",
    value: "size",
  });
  const loader = stored.column("parameter_value", "value");
  for (const row of rows) {
    const parameter = definitions.get(row.parameter_definition_id)?.name;
    const alternative = alternatives.get(row.alternative_id)?.name;
    if (parameter === undefined || alternative === undefined) continue;
    entities
      .get(row.entity_id)
      ?.values.push({ parameter, alternative, load: loader(row.id, row.type, row.value) });
  }
}

function readScenarios(tables: SpineTables, alternatives: ReadonlyMap<number, Described>): NetworkScenario[] {
  const scenarios = new Map(
    [...readDescribed(tables, "scenario")].map(([id, scenario]) => [
      id,
      { ...scenario, alternatives: [] as string[] },
    ]),
  );
  const rows = tables.rows("scenario_alternative", {
    rank: "number",
    scenario_id: "number",
    alternative_id: "number",
  });
  for (const row of rows) {
    const alternative = alternatives.get(row.alternative_id);
    if (alternative) scenarios.get(row.scenario_id)?.alternatives.push(alternative.name);
  }
  return [...scenarios.values()];
}
