import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import { nameKey, type Sheet, type TextOptions } from "@gridloom/tabular";
import { fileError, readCsvFile } from "@gridloom/tabular/files";

/** Hidden files, and the lock files of office programs. */
const NOT_DATA = /^(\.|~\$)/;

/** The CSV files of a folder, found by name whatever their case and whether they have `-` or `_`. */
export class Folder {
  readonly #files = new Map<string, string[]>();

  constructor(
    readonly path: string,
    readonly options: TextOptions = {},
  ) {
    let names: string[];
    try {
      names = readdirSync(path).sort();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOTDIR") throw fileError(error, path, "read");
      throw new InputError("not-a-folder", "A Tulipa study is a folder, and this is a file.", {
        place: { file: path },
      });
    }
    for (const name of names.filter((own) => /\.csv$/i.test(own) && !NOT_DATA.test(own))) {
      const key = nameKey(name.slice(0, -".csv".length));
      this.#files.set(key, [...(this.#files.get(key) ?? []), name]);
    }
  }

  get fileNames(): string[] {
    return [...this.#files.values()].flat();
  }

  /** The files that spell this name, which is without `.csv`. */
  spellings(name: string): readonly string[] {
    return this.#files.get(nameKey(name)) ?? [];
  }

  has(name: string): boolean {
    return this.spellings(name).length > 0;
  }

  /** Null if the file is absent or, as is then reported, cannot be read. */
  sheet(name: string, faults: DiagnosticList): Sheet | null {
    const [file, other] = this.spellings(name);
    if (file === undefined) return null;
    if (other !== undefined) {
      faults.error("repeated-file", `${quote(other)} is the same table.`, {
        place: { file },
        hint: "Keep one of them.",
      });
      return null;
    }
    try {
      return readCsvFile(join(this.path, file), {
        encoding: this.options.encoding,
        file,
        diagnostics: faults,
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.addAll(error.diagnostics);
      return null;
    }
  }
}
