import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { GridloomError, InputError } from "@gridloom/diagnostics";
import { fileError } from "@gridloom/tabular/files";
import type { ByteSource } from "../source";

/** Some systems refuse a single read of 2 GiB. */
const MOST_AT_ONCE = 2 ** 30;

export function readFully(descriptor: number, position: number, target: ArrayBufferView, file: string): void {
  try {
    for (let done = 0; done < target.byteLength; ) {
      const length = Math.min(target.byteLength - done, MOST_AT_ONCE);
      const count = readSync(descriptor, target as Uint8Array, done, length, position + done);
      if (count === 0)
        throw new InputError("truncated-graf-body", "The file became shorter while it was being read.", {
          place: { file },
        });
      done += count;
    }
  } catch (error) {
    throw fileError(error, file, "read");
  }
}

export function closedError(file: string): GridloomError {
  return new GridloomError("closed", "The file has been closed.", { place: { file } });
}

function openForReading(file: string): { descriptor: number; size: number } {
  try {
    // Opening a pipe would wait for a writer.
    if (!statSync(file).isFile())
      throw new InputError("not-a-file", "It cannot be read: it is not a file.", { place: { file } });
    const descriptor = openSync(file, "r");
    return { descriptor, size: fstatSync(descriptor).size };
  } catch (error) {
    throw fileError(error, file, "read");
  }
}

export function fileSource(file: string): ByteSource {
  const { descriptor, size } = openForReading(file);
  let isOpen = true;
  return {
    file,
    size,
    read(position, target): void {
      // The system may have given the descriptor's number to another file.
      if (!isOpen) throw closedError(file);
      readFully(descriptor, position, target, file);
    },
    close(): void {
      if (isOpen) closeSync(descriptor);
      isOpen = false;
    },
  };
}
