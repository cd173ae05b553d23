import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type DiagnosticList, InputError } from "@gridloom/diagnostics";
import { fileError, readTextFile } from "@gridloom/tabular/files";
import { Companion, type JsonSource } from "./companions";
import { Declarations } from "./declarations";
import { PmdLibrary } from "./pmd-library";
import { parsePmd } from "./pmd-parser";

/** The user's own definitions. Whatever they leave out is inferred from the study. */
export interface StudyDefinitions {
  /** PMD files, or folders of them. A file name that has already been read is passed over. */
  readonly pmd?: readonly string[];
  /** Says which collection each PMD model feeds: `[{ classname, models }]`. */
  readonly template?: JsonSource;
  /** `{ source: { target: { attribute: { type, is_vector } } } }` */
  readonly relations?: JsonSource;
  /** `{ collection: { attribute: { is_vector, type, dim, index } } }`. These override the PMD files. */
  readonly attributes?: JsonSource;
  /** The values that a new element starts with: `{ collection: { key: value } }`. */
  readonly defaults?: JsonSource;
}

const MOST_PMD_BYTES = 4 * 2 ** 20;

function pmdFiles(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => /\.pmd$/i.test(name));
    if (names.length === 0)
      throw new InputError("no-pmd-files", "This folder has no .pmd file.", { place: { file: path } });
    return names.sort().map((name) => join(path, name));
  } catch (error) {
    throw fileError(error, path, "read");
  }
}

function readPmdFiles(
  paths: readonly string[],
  library: PmdLibrary,
  encoding: string | undefined,
  faults: DiagnosticList,
): void {
  const read = new Map<string, string>();
  for (const file of paths.flatMap(pmdFiles)) {
    const earlier = read.get(basename(file));
    if (earlier === undefined) {
      read.set(basename(file), resolve(file));
      // No warning about the encoding: Latin-1 is usual here, and only comments have accents.
      library.addFile(parsePmd(readTextFile(file, { encoding, maxBytes: MOST_PMD_BYTES }), file, faults));
    } else if (earlier !== resolve(file)) {
      faults.warning("repeated-pmd", `It is passed over, because ${earlier} has the same name.`, {
        place: { file },
      });
    }
  }
}

export function loadDeclarations(
  definitions: StudyDefinitions,
  encoding: string | undefined,
  faults: DiagnosticList,
): Declarations {
  const declarations = new Declarations();
  const companion = (source: JsonSource | undefined): Companion | undefined =>
    source === undefined ? undefined : new Companion(source, encoding, faults);
  const template = companion(definitions.template)?.asTemplate() ?? new Map();
  readPmdFiles(definitions.pmd ?? [], new PmdLibrary(declarations, template, faults), encoding, faults);
  faults.throwIfErrors();
  companion(definitions.relations)?.addRelationsTo(declarations);
  companion(definitions.attributes)?.addAttributesTo(declarations);
  companion(definitions.defaults)?.addDefaultsTo(declarations);
  return declarations;
}
