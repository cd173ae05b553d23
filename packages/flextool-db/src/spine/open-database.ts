import { InputError } from "@gridloom/diagnostics";
import { type Source, type SourceClass, UnusableValue } from "../source";
import { connect, explaining } from "./connection";
import { readSpine } from "./read-spine";
import { SpineTables } from "./spine-tables";

const LATEST_VERSION = 25;

export function hasSpineTables(file: string): boolean {
  const connection = connect(file);
  try {
    const tables = explaining(file, () => new SpineTables(connection, file));
    return tables.has("parameter_value") && (tables.has("entity_class") || tables.has("object_class"));
  } finally {
    connection.close();
  }
}

export function openDatabase(file: string): Source {
  const connection = connect(file);
  try {
    const { classes, ...contents } = explaining(file, () => readSpine(new SpineTables(connection, file)));
    const dataVersion = readVersion(classes, file);
    return { format: "database", dataVersion, ...contents, diagnostics: [], close: () => connection.close() };
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** FlexTool keeps its data version as the default of `model.version`. Its first releases have none. */
function readVersion(classes: readonly SourceClass[], file: string): number {
  const place = { file };
  const load = classes.find(({ name }) => name === "model")?.defaults.get("version");
  if (!load && !classes.some(({ name }) => name === "timeline")) {
    throw new InputError(
      "not-flextool",
      'This Spine database is not FlexTool input: it has no class "timeline".',
      { place },
    );
  }
  let version: number;
  try {
    version = Number(load?.() ?? 0);
  } catch (error) {
    if (!(error instanceof UnusableValue)) throw error;
    version = Number.NaN;
  }
  if (!(version >= 0)) {
    throw new InputError(
      "damaged-database",
      "The data version, the default of model.version, is not a number.",
      { place },
    );
  }
  if (version > LATEST_VERSION) {
    throw new InputError(
      "newer-version",
      `The database has FlexTool data version ${version}. Versions up to ${LATEST_VERSION} (FlexTool 3.14) can be read; later ones rename and redefine parameters.`,
      { place, hint: "Use a copy from before it was migrated." },
    );
  }
  return version;
}
