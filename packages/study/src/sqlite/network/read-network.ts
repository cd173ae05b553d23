import { type Diagnostic, InputError, quote } from "@gridloom/diagnostics";
import {
  checkNetwork,
  chooseScenario,
  entityLabel,
  type NetworkLayer,
  type NetworkModel,
  type NetworkSettings,
  type NetworkStudy,
  resolveScenario,
} from "@gridloom/model-core/network";
import { columnOf } from "../collections";
import { type Configuration, chosen } from "../configuration";
import type { TableReader } from "../table-reader";
import { type Entity, STORED_CLASSES, type StoredClass } from "./classes";
import { type EntityRow, readRows } from "./read-rows";
import { readVariants, type StoredAlternative, type Variants } from "./read-variants";

type Rows = ReadonlyMap<StoredClass, readonly EntityRow[]>;

function readSettings(reader: TableReader, configuration: Configuration): NetworkSettings {
  const { behaviour, data_version } = configuration;
  return {
    ...(behaviour !== null && {
      behaviour: chosen(reader, configuration, "behaviour", ["flextool", "corrected"]),
    }),
    ...(data_version !== null && { dataVersion: Number(data_version) }),
  };
}

/** Takes out of the alternatives whatever an entity's own row gives, and says so where they differ. */
function letOwnRowsWin(reader: TableReader, { table }: StoredClass, rows: readonly EntityRow[]): void {
  const ownRows = new Map(rows.filter(({ alternative }) => !alternative).map((row) => [row.key, row]));
  for (const { label, key, alternative, values } of rows) {
    const own = alternative && ownRows.get(key);
    if (!own) continue;
    for (const field of Object.keys(values).filter((name) => name in own.values)) {
      if (values[field] !== own.values[field]) {
        reader.faults.warning(
          "hidden-value",
          `This value holds in every scenario, and hides that of ${quote(label)}.`,
          {
            place: reader.at(table, own, columnOf(field)),
            hint: "To let alternatives change it, move it to a row of the common alternative.",
          },
        );
      }
      delete values[field];
    }
  }
}

/** One layer for each alternative, and under `null` that of the own rows and common alternatives. */
function layersOf(rows: Rows): Map<StoredAlternative | null, NetworkLayer> {
  const layers = new Map<StoredAlternative | null, Record<string, Entity[]>>();
  for (const [{ name }, classRows] of rows) {
    const common = new Map<string, Entity>();
    for (const { key, alternative, identity, values } of classRows) {
      const owner = alternative?.isCommon ? null : alternative;
      const known = owner ? undefined : common.get(key);
      const entity = Object.assign(known ?? {}, identity, values);
      if (known) continue;
      if (!owner) common.set(key, entity);
      const layer = layers.get(owner) ?? {};
      layers.set(owner, layer);
      layer[name] ??= [];
      layer[name].push(entity);
    }
  }
  return layers;
}

function studyOf(settings: NetworkSettings, { alternatives, scenarios }: Variants, rows: Rows): NetworkStudy {
  const layers = layersOf(rows);
  return {
    ...settings,
    common: layers.get(null) ?? {},
    alternatives: [...alternatives.values()].flatMap((alternative) => {
      const { isCommon, ...named } = alternative;
      return isCommon ? [] : [{ ...named, changes: layers.get(alternative) ?? {} }];
    }),
    scenarios,
  };
}

function readAllRows(
  reader: TableReader,
  variants: Variants,
  isWanted: (alternative: StoredAlternative) => boolean,
): Rows {
  const rows = new Map(
    STORED_CLASSES.map((stored) => [stored, readRows(reader, stored, variants, isWanted)]),
  );
  for (const [stored, classRows] of rows) letOwnRowsWin(reader, stored, classRows);
  reader.faults.throwIfErrors();
  return rows;
}

/** Adds the table to a fault of the model, and for a value from an alternative, its row. */
function locator(file: string, rows: Rows, ranked: readonly string[]): (fault: Diagnostic) => Diagnostic {
  const rank = ({ alternative }: EntityRow): number => ranked.indexOf(alternative?.name ?? "");
  const entities = new Map<string | undefined, { table: string; rows: EntityRow[] }>();
  for (const [{ name, table }, classRows] of rows) {
    for (const row of classRows.toSorted((a, b) => rank(a) - rank(b))) {
      const label = entityLabel(name, row.identity);
      entities.set(label, { table, rows: [...(entities.get(label)?.rows ?? []), row] });
    }
  }
  return (fault) => {
    const { entity, column = "" } = fault.place ?? {};
    const found = entities.get(entity);
    const source = found?.rows.findLast(({ values }) => column in values);
    const where = source?.alternative ? `The value is in the row ${quote(source.label)}.` : "";
    const hint = `${fault.hint ?? ""} ${where}`.trim();
    return {
      ...fault,
      place: { file, ...(found && { table: found.table }), ...fault.place },
      ...(hint && { hint }),
    };
  };
}

/** Every alternative and scenario, without asking whether each makes sense as a model. */
export function readNetworkStudy(reader: TableReader, configuration: Configuration): NetworkStudy {
  const variants = readVariants(reader);
  return studyOf(
    readSettings(reader, configuration),
    variants,
    readAllRows(reader, variants, () => true),
  );
}

/** One scenario, checked. The series of alternatives that it does not list are never read. */
export function readNetworkScenario(
  reader: TableReader,
  configuration: Configuration,
  options: { readonly scenario?: string; readonly corrected?: boolean },
): { scenario: string | null; model: NetworkModel; diagnostics: Diagnostic[] } {
  const settings = readSettings(reader, configuration);
  const variants = readVariants(reader);
  const scenario = chooseScenario(studyOf(settings, variants, new Map()), options.scenario);
  const ranked = scenario?.alternatives ?? [];
  const rows = readAllRows(reader, variants, ({ name, isCommon }) => isCommon || ranked.includes(name));
  const model = resolveScenario(studyOf(settings, variants, rows), scenario?.name);
  const faults = checkNetwork(model, options);
  const located = faults.length > 0 ? faults.map(locator(reader.file, rows, ranked)) : [];
  const diagnostics = [...reader.faults.toArray(), ...located];
  if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  return { scenario: scenario?.name ?? null, model, diagnostics };
}
