import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, quote } from "@gridloom/diagnostics";
import { asidePath, discardOnExit, makeFolders, quietly, removeQuietly } from "./aside";
import { alreadyExists, notAFile, refuseEmptyPath, withFileErrors } from "./file-error";
import { type FileContent, type WriteOptions, writeContent } from "./output-file";

export interface FolderOptions extends WriteOptions {
  /** The files in the folder that an earlier run wrote. They are replaced or removed without `force`. */
  readonly replaces?: readonly string[];
}

function isPlainName(name: string): boolean {
  return !/^\.{0,2}$|[/\\:\0]/.test(name);
}

/**
 * Files that are written aside and appear in a folder together on `commit`. Other files in the folder
 * stay as they are. Closing it before that, or the exit of the process, leaves nothing behind.
 *
 * @example
 * using folder = new OutputFolder("results");
 * folder.write("summary.json", "{}");
 * folder.commit();
 */
export class OutputFolder {
  readonly path: string;
  /** The folder that holds the files until `commit`. Whatever is put there is committed too. */
  readonly temporaryPath: string;
  readonly #target: string;
  readonly #options: FolderOptions;
  readonly #removeFolders: () => void;
  readonly #release: () => void;

  constructor(path: string, options: FolderOptions = {}) {
    refuseEmptyPath(path);
    this.path = path;
    this.#target = resolve(path);
    this.#options = options;
    const existing = withFileErrors(path, "write", () => statSync(path, { throwIfNoEntry: false }));
    if (existing && !existing.isDirectory()) {
      throw new InputError("not-a-folder", "It cannot be written: it is a file, not a folder.", {
        place: { file: path },
      });
    }
    // An existing folder may be a disk of its own, or the only place where the user may write.
    const home = existing ? this.#target : dirname(this.#target);
    this.temporaryPath = asidePath(home);
    this.#removeFolders = withFileErrors(path, "write", () => makeFolders(home));
    withFileErrors(path, "write", () => mkdirSync(this.temporaryPath));
    this.#release = discardOnExit(() => this.close());
  }

  /** Writes one file. `name` may have `/` for subfolders, but cannot lead out of the folder. */
  write(name: string, content: FileContent): void {
    const parts = name.split("/");
    this.#orDiscard(join(this.path, name), () => {
      if (!parts.every(isPlainName))
        throw new InputError("bad-path", `${quote(name)} cannot be the name of a file.`);
      const path = join(this.temporaryPath, name);
      if (parts.length > 1) mkdirSync(dirname(path), { recursive: true });
      if (existsSync(path)) throw new InputError("bad-path", `Two files would both be named ${quote(name)}.`);
      const descriptor = openSync(path, "wx");
      try {
        writeContent(descriptor, content);
      } finally {
        closeSync(descriptor);
      }
    });
  }

  commit(): void {
    this.#orDiscard(this.path, () => {
      if (existsSync(this.#target)) this.#merge();
      else renameSync(this.temporaryPath, this.#target);
    });
    removeQuietly(this.temporaryPath);
    this.#release();
  }

  /** Discards the files unless they were committed. */
  close(): void {
    if (existsSync(this.temporaryPath)) {
      removeQuietly(this.temporaryPath);
      this.#removeFolders();
    }
    this.#release();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** Moves the old entries out and the new ones in, and moves everything back if one step fails. */
  #merge(): void {
    const own = (this.#options.replaces ?? []).filter(
      (name) => name.split("/").every(isPlainName) && this.#holdsFile(name),
    );
    const incoming = this.#incoming("");
    const clashes = incoming.filter((name) => !own.includes(name) && this.#holdsFile(name));
    if (clashes.length > 0 && !this.#options.force) {
      throw new InputError(clashes.flatMap((name) => alreadyExists(join(this.path, name)).diagnostics));
    }
    const old = asidePath(this.#target);
    const moves = [
      ...[...new Set([...clashes, ...own])].map((name, at) => [
        name,
        join(this.#target, name),
        join(old, `${at}`),
      ]),
      ...incoming.map((name) => [name, join(this.temporaryPath, name), join(this.#target, name)]),
    ];
    mkdirSync(old);
    let done = 0;
    try {
      for (const [name, from, to] of moves) {
        withFileErrors(join(this.path, name), "write", () => renameSync(from, to));
        done++;
      }
    } catch (error) {
      for (const [, from, to] of moves.slice(0, done).reverse()) {
        quietly(() => renameSync(to, from));
      }
      quietly(() => rmdirSync(old));
      throw error;
    }
    removeQuietly(old);
  }

  /** What must move in. A subfolder that exists already is entered, so that its other files stay. */
  #incoming(subfolder: string): string[] {
    return readdirSync(join(this.temporaryPath, subfolder), { withFileTypes: true }).flatMap((entry) => {
      const name = subfolder + entry.name;
      if (!statSync(join(this.#target, name), { throwIfNoEntry: false })?.isDirectory()) return name;
      if (entry.isDirectory()) return this.#incoming(`${name}/`);
      throw notAFile(join(this.path, name), "a folder");
    });
  }

  #holdsFile(name: string): boolean {
    return lstatSync(join(this.#target, name), { throwIfNoEntry: false })?.isDirectory() === false;
  }

  #orDiscard(path: string, work: () => void): void {
    try {
      withFileErrors(path, "write", work);
    } catch (error) {
      this.close();
      throw error;
    }
  }
}

/** Writes these files into a folder, all of them or none. */
export function writeFolder(
  path: string,
  files: Iterable<readonly [name: string, content: FileContent]>,
  options: FolderOptions = {},
): void {
  const folder = new OutputFolder(path, options);
  try {
    for (const [name, content] of files) folder.write(name, content);
    folder.commit();
  } finally {
    folder.close();
  }
}
