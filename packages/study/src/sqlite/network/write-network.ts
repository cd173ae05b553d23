import { InputError, quote } from "@gridloom/diagnostics";
import { entityLabel, type NetworkLayer, type NetworkStudy } from "@gridloom/model-core/network";
import type { ConventionDatabase } from "@gridloom/sqlite-db";
import { NETWORK_COLLECTIONS } from "../collections";
import { inserter, labeller, refuseUnknown, toCell } from "../table-writer";
import { type Entity, entityKey, STORED_CLASSES, type StoredClass, VALUE_COLUMNS } from "./classes";
import { flattenValue } from "./flatten-value";

/** A whole model may serve as a layer. Its settings then count for nothing, here as in `resolveScenario`. */
const SETTINGS = ["behaviour", "dataVersion"];

interface Alternative {
  readonly id: number;
  readonly label: string;
  readonly changes: NetworkLayer;
}

interface Row {
  readonly entity: Entity;
  /** Null for the entity's own row. */
  readonly alternative: Alternative | null;
}

function entitiesOf(layer: NetworkLayer, { name }: StoredClass): readonly Entity[] {
  return layer[name] ?? [];
}

function only(entity: Entity, keeps: (field: string) => boolean): Entity {
  return Object.fromEntries(
    Object.entries(entity).filter(([field, value]) => value !== undefined && keeps(field)),
  );
}

/**
 * An entity's own row outranks every alternative, so that an edit to it always counts. It therefore gets
 * only the values that no alternative changes; the others go to the common alternative.
 */
function rowsOf(stored: StoredClass, common: Alternative, alternatives: readonly Alternative[]): Row[] {
  const changes = alternatives.flatMap((alternative) =>
    entitiesOf(alternative.changes, stored).map((entity) => ({
      entity: only(entity, () => true),
      alternative,
    })),
  );
  const changed = new Set(
    changes.flatMap(({ entity }) => Object.keys(entity).map((field) => entityKey(stored, entity) + field)),
  );
  const own = entitiesOf(common.changes, stored).flatMap((entity): Row[] => {
    const key = entityKey(stored, entity);
    const isIdentity = (field: string): boolean => stored.identity.includes(field);
    const fixed = {
      entity: only(entity, (field) => isIdentity(field) || !changed.has(key + field)),
      alternative: null,
    };
    const varying = only(entity, (field) => isIdentity(field) || changed.has(key + field));
    return Object.keys(varying).every(isIdentity)
      ? [fixed]
      : [fixed, { entity: varying, alternative: common }];
  });
  return [...own, ...changes];
}

/** `coal` for an entity's own or only row, and `coal@windy` for the others. */
function labelsOf(stored: StoredClass, rows: readonly Row[]): string[] {
  const names = rows.map(({ entity }) => stored.identity.map((field) => entity[field]).join("."));
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const unique = labeller();
  // Own rows choose first, since their label is their name.
  const own = rows.map(({ alternative }, at) => (alternative ? null : unique(names[at])));
  return names.map(
    (name, at) => own[at] ?? unique(counts.get(name) === 1 ? name : `${name}@${rows[at].alternative?.label}`),
  );
}

function writeClass(database: ConventionDatabase, stored: StoredClass, rows: readonly Row[]): void {
  const { table, identity, scalars, parameters, valuesTable } = stored;
  const addRow = inserter(database, table, ["label", ...stored.columns]);
  const addValue = valuesTable && inserter(database, valuesTable, ["id", "vector_index", ...VALUE_COLUMNS]);
  const labels = labelsOf(stored, rows);
  const seen = new Set<string>();
  for (const [at, { entity, alternative }] of rows.entries()) {
    const place = { entity: entityLabel(stored.name, entity) };
    refuseUnknown(
      entity,
      (field) => parameters.has(field) || field === "active" || identity.includes(field),
      place,
    );
    const key = entityKey(stored, entity) + alternative?.id;
    if (seen.has(key)) throw new InputError("duplicate-entity", "It is listed twice.", { place });
    seen.add(key);
    const isScalar = (field: string): boolean =>
      typeof entity[field] !== "object" && scalars.some((scalar) => scalar.field === field);
    const id = addRow(
      labels[at],
      alternative?.id ?? null,
      ...identity.map((column) => toCell(entity[column], "text", { ...place, column })),
      ...scalars.map(({ field, type }) =>
        isScalar(field) ? toCell(entity[field], type, { ...place, column: field }) : null,
      ),
    );
    let index = 0;
    for (const [column, value] of Object.entries(entity)) {
      const parameter = parameters.get(column);
      if (!parameter || !addValue || isScalar(column)) continue;
      flattenValue(value, parameter, { ...place, column }, (...cells) =>
        addValue(id, ++index, column, ...cells),
      );
    }
  }
}

function writeScenarios(
  database: ConventionDatabase,
  study: NetworkStudy,
  alternatives: readonly Alternative[],
): void {
  const ids = new Map(alternatives.map(({ label, id }) => [label, id]));
  const addScenario = inserter(database, "Scenario", ["label", "description"]);
  const addRank = inserter(database, "Scenario_vector_alternatives", [
    "id",
    "vector_index",
    "alternative_id",
  ]);
  for (const { name, description, alternatives: ranked } of study.scenarios) {
    const id = addScenario(name, description ?? null);
    for (const [rank, alternative] of ranked.entries()) {
      if (!ids.has(alternative)) {
        throw new InputError("unknown-alternative", `${quote(alternative)} is not an alternative.`, {
          place: { entity: `scenario ${quote(name)}` },
        });
      }
      addRank(id, rank + 1, ids.get(alternative));
    }
  }
}

export function writeNetwork(database: ConventionDatabase, study: NetworkStudy): void {
  const { behaviour = null, dataVersion = null } = study;
  database.setConfiguration({ label: "study", formulation: "network", behaviour, data_version: dataVersion });
  for (const layer of [study.common, ...study.alternatives.map(({ changes }) => changes)])
    refuseUnknown(layer, (name) => Object.hasOwn(NETWORK_COLLECTIONS, name) || SETTINGS.includes(name), {});

  const add = inserter(database, "Alternative", ["label", "description", "is_common"]);
  const unique = labeller();
  for (const { name } of study.alternatives) unique(name);
  const label = unique("common");
  const common = { id: add(label, "Lies under every scenario.", 1), label, changes: study.common };
  const alternatives = study.alternatives.map(({ name, description, changes }) => ({
    id: add(name, description ?? null, 0),
    label: name,
    changes,
  }));
  writeScenarios(database, study, alternatives);
  for (const stored of STORED_CLASSES) writeClass(database, stored, rowsOf(stored, common, alternatives));
}
