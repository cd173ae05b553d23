import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import { fileError, writeFile } from "@gridloom/tabular/files";
import { checkStudy } from "./check";
import { createCursor } from "./cursor";
import { STUDY_COUNTS } from "./definitions/declarations";
import { loadDeclarations, type StudyDefinitions } from "./definitions/load";
import { StudyDocument } from "./document";
import { Durations } from "./durations";
import { createElement, type ElementValues } from "./elements";
import { COMPACT, formatJson, type JsonStyle, readJsonFile } from "./json/file";
import type { Json } from "./json/value";
import { attributeMethods } from "./methods/attributes";
import { elementMethods } from "./methods/elements";
import { grafLinkMethods } from "./methods/graf-links";
import { relationMethods } from "./methods/relations";
import { Schema } from "./schema";
import { DEFAULT_STUDY, readOverrides, type Setting, type SettingOverrides, Settings } from "./settings";
import type { PsrStudy } from "./study";

export interface PsrStudyOptions {
  readonly definitions?: StudyDefinitions;
  /** Refuse to add collections and attributes that are not declared, and elements that lack a declared one. */
  readonly strict?: boolean;
  /** The collection whose first element holds the settings, if it is not `PSRStudy`. */
  readonly studyCollection?: string;
  /** Settings that `getSetting` gives in place of the study's. They are never saved. */
  readonly overrides?: SettingOverrides;
  /** Show `PSRTransformer` as the last elements of `PSRSerie`. They are still saved apart. */
  readonly mergeTransformers?: boolean;
  /** The encoding of the files, if it is not UTF-8, UTF-16 or Windows-1252. */
  readonly encoding?: string;
}

export interface CreatePsrStudyOptions extends PsrStudyOptions {
  /** Values for the study element, such as `{ Tipo_Etapa: 2, Ano_inicial: 2030, Etapa_inicial: 1 }`. */
  readonly settings?: ElementValues;
  /** Allow it to replace a study that is already in the folder, when it is saved. */
  readonly force?: boolean;
}

const FILE_NAME = "psrclasses.json";

/** The study's file in a folder, or else the path itself. */
function studyFile(path: string): string {
  try {
    if (!existsSync(path)) return /\.json$/i.test(path) ? path : join(path, FILE_NAME);
    if (!statSync(path).isDirectory()) return path;
    const names = readdirSync(path).filter((name) => name.toLowerCase() === FILE_NAME);
    return join(path, names.length === 1 ? names[0] : FILE_NAME);
  } catch (error) {
    throw fileError(error, path, "read");
  }
}

function schemaOf(json: Json, file: string, options: PsrStudyOptions, warnings: DiagnosticList): Schema {
  const document = new StudyDocument(json, file, options.mergeTransformers ?? false);
  return new Schema(
    document,
    loadDeclarations(options.definitions ?? {}, options.encoding, warnings),
    options.strict ?? false,
  );
}

function assemble(
  schema: Schema,
  style: JsonStyle,
  options: PsrStudyOptions,
  warnings: DiagnosticList,
): PsrStudy {
  const { root, file } = schema.document;
  const settings = new Settings(
    schema,
    options.studyCollection ?? DEFAULT_STUDY,
    readOverrides(options.overrides ?? {}, options.encoding, warnings),
  );
  const durations = new Durations(schema, settings);
  const diagnostics = warnings.toArray();
  // The working directory may change before the study is saved.
  const ownFile = resolve(file);
  const save: PsrStudy["save"] = (path = ownFile, { force } = {}) => {
    const target = studyFile(path);
    writeFile(target, formatJson(root, style), { force: force || resolve(target) === ownFile });
  };
  return {
    path: file,
    diagnostics,
    ...elementMethods(schema, settings),
    ...attributeMethods(schema),
    ...relationMethods(schema),
    ...grafLinkMethods(schema, save),
    calendar: () => settings.calendar,
    getSetting: (name: string, fallback: Setting) => settings.get(name, fallback) as never,
    setSetting: (name, value) => settings.set(name, value),
    durationMode: () => durations.mode,
    stageDuration: (stage) => durations.ofStage(stage),
    blockDuration: (stage, block) => durations.ofBlock(stage, block),
    blockOfHour: (stage, hour) => durations.blockOfHour(stage, hour),
    cursor: () => createCursor(schema, settings),
    check() {
      const faults = new DiagnosticList();
      faults.addAll(diagnostics);
      checkStudy(schema, settings, durations, faults);
      return faults.toArray();
    },
    save,
  };
}

/**
 * Loads a study from its folder, or from the path of its JSON file.
 *
 * @example
 * const study = loadPsrStudy("case");
 * study.setScalar("PSRThermalPlant", "ComT", 2, 1);
 * study.save(); // nothing else in the file changes
 */
export function loadPsrStudy(path: string, options: PsrStudyOptions = {}): PsrStudy {
  const file = studyFile(path);
  const warnings = new DiagnosticList();
  const { json, style } = readJsonFile(file, options.encoding, warnings);
  return assemble(schemaOf(json, file, options, warnings), style, options, warnings);
}

/**
 * Starts a study that has only its study element. Nothing is written until it is saved.
 *
 * @example
 * const study = createPsrStudy("case", { settings: { Tipo_Etapa: 2, Ano_inicial: 2030, Etapa_inicial: 1 } });
 * study.createElement("PSRSystem", { name: "North" });
 * study.save();
 */
export function createPsrStudy(folder: string, options: CreatePsrStudyOptions = {}): PsrStudy {
  const file = studyFile(folder);
  if (existsSync(file) && !options.force) {
    throw new InputError("file-exists", "There is already a study here.", {
      place: { file },
      hint: "Load it, or replace it with the option `force`.",
    });
  }
  const warnings = new DiagnosticList();
  const schema = schemaOf(new Map(), file, options, warnings);
  const { studyCollection = DEFAULT_STUDY, settings = {} } = options;
  const isDefault = studyCollection === DEFAULT_STUDY;
  const blocks = settings.NumberBlocks ?? settings.NumeroBlocosDemanda;
  const values =
    isDefault && blocks !== undefined
      ? { NumberBlocks: blocks, NumeroBlocosDemanda: blocks, ...settings }
      : settings;
  createElement(
    schema,
    studyCollection,
    values,
    {},
    new Map(isDefault ? STUDY_COUNTS.map((name) => [name, 0]) : []),
  );
  return assemble(schema, COMPACT, options, warnings);
}
