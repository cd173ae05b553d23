import type { Diagnostic } from "@gridloom/diagnostics";
import type { GrafHeader, GrafStorage, GrafValues } from "./header";

/** Bytes that can be read anywhere: a file, or an array. */
export interface ByteSource {
  readonly file: string | undefined;
  readonly size: number;
  /** Fills `target` with the bytes from `position` on. */
  read(position: number, target: ArrayBufferView): void;
  close(): void;
}

export function memorySource(bytes: Uint8Array, file?: string): ByteSource {
  return {
    file,
    size: bytes.length,
    read(position, { buffer, byteOffset, byteLength }): void {
      new Uint8Array(buffer, byteOffset, byteLength).set(bytes.subarray(position, position + byteLength));
    },
    close(): void {},
  };
}

/** Up to `length` bytes; fewer at the end of the source. */
export function readBytes(source: ByteSource, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.size - position)));
  source.read(position, bytes);
  return bytes;
}

/** Records by their number in the body. Each form of file provides one. */
export interface RecordSource {
  readonly file: string | undefined;
  readonly header: GrafHeader;
  readonly storage: GrafStorage;
  readonly diagnostics: readonly Diagnostic[];
  /** Fills `target`, which holds a whole number of records, from record `first` on. */
  read(first: number, target: GrafValues): void;
  close(): void;
}

/** Large enough that the cost of a system call vanishes, small enough to stay in the processor's cache. */
const VALUES_IN_A_RUN = 1 << 16;

/** How many records to handle at a time. */
export function recordsInRun(width: number): number {
  return Math.max(1, Math.floor(VALUES_IN_A_RUN / width));
}
