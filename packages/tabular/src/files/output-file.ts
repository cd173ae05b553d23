import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { type CsvFormatOptions, formatCsvChunks } from "../csv/format";
import type { Table } from "../table";
import { asidePath, discardOnExit, makeFolders, quietly, removeQuietly } from "./aside";
import { alreadyExists, notAFile, refuseEmptyPath, withFileErrors } from "./file-error";

export interface WriteOptions {
  /** Replace what is already there. */
  readonly force?: boolean;
}

/** Text is written as UTF-8. */
export type FileContent = string | Uint8Array | Iterable<string | Uint8Array>;

export function writeContent(descriptor: number, content: FileContent, position?: number): void {
  let at = position;
  for (const chunk of typeof content === "string" || ArrayBuffer.isView(content) ? [content] : content) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    for (let done = 0; done < bytes.length; ) {
      done += writeSync(descriptor, bytes, done, bytes.length - done, at === undefined ? null : at + done);
    }
    if (at !== undefined) at += bytes.length;
  }
}

/**
 * A file that is written aside and takes its name only on `commit`. Closing it before that, or the
 * exit of the process, leaves nothing behind.
 *
 * @example
 * using file = new OutputFile("flows.csv");
 * file.write("from,to\n");
 * file.commit();
 */
export class OutputFile {
  readonly path: string;
  /** Where the content is until `commit`, for a library that must open the file itself. */
  readonly temporaryPath: string;
  readonly #target: string;
  readonly #force: boolean;
  readonly #removeFolders: () => void;
  readonly #release: () => void;
  #descriptor: number | null;
  #finished = false;

  constructor(path: string, { force = false }: WriteOptions = {}) {
    refuseEmptyPath(path);
    this.path = path;
    this.#force = force;
    // A link is written through, not replaced.
    this.#target = this.#attempt(() => (this.#existingMode() === null ? resolve(path) : realpathSync(path)));
    this.temporaryPath = asidePath(dirname(this.#target));
    this.#removeFolders = this.#attempt(() => makeFolders(dirname(this.#target)));
    this.#descriptor = this.#attempt(() => openSync(this.temporaryPath, "wx"));
    this.#release = discardOnExit(() => this.close());
  }

  /** Appends, or writes at `position` without moving the end. It is not buffered: pass large pieces. */
  write(content: FileContent, position?: number): void {
    const descriptor = this.#open();
    this.#orDiscard(() => writeContent(descriptor, content, position));
  }

  commit(): void {
    const descriptor = this.#open();
    this.#orDiscard(() => {
      const mode = this.#existingMode();
      // A power cut must not swap a whole old file for a new one that never reached the disk.
      if (mode !== null) fsyncSync(descriptor);
      this.#descriptor = null;
      closeSync(descriptor);
      if (mode !== null) quietly(() => chmodSync(this.temporaryPath, mode));
      renameSync(this.temporaryPath, this.#target);
    });
    this.#finished = true;
    this.#release();
  }

  /** Discards the file unless it was committed. */
  close(): void {
    if (this.#finished) return;
    this.#finished = true;
    const descriptor = this.#descriptor;
    this.#descriptor = null;
    if (descriptor !== null) quietly(() => closeSync(descriptor));
    removeQuietly(this.temporaryPath);
    this.#removeFolders();
    this.#release();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** The permissions of the file to be replaced, or null if there is none. Throws if it may not be. */
  #existingMode(): number | null {
    const existing = statSync(this.path, { throwIfNoEntry: false });
    if (!existing) return null;
    if (!existing.isFile())
      throw notAFile(this.path, existing.isDirectory() ? "a folder" : "a device or a pipe");
    if (!this.#force) throw alreadyExists(this.path);
    return existing.mode;
  }

  #open(): number {
    if (this.#descriptor === null) throw new Error(`${this.path} is already closed.`);
    return this.#descriptor;
  }

  #attempt<T>(work: () => T): T {
    return withFileErrors(this.path, "write", work);
  }

  #orDiscard(work: () => void): void {
    try {
      this.#attempt(work);
    } catch (error) {
      this.close();
      throw error;
    }
  }
}

/** Writes a whole file, or nothing. */
export function writeFile(path: string, content: FileContent, options: WriteOptions = {}): void {
  const file = new OutputFile(path, options);
  file.write(content);
  file.commit();
}

export function writeCsvFile(
  path: string,
  table: Table,
  options: WriteOptions & CsvFormatOptions = {},
): void {
  writeFile(path, formatCsvChunks(table, options), options);
}
