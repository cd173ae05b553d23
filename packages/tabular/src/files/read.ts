import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import { checkCsvLimits } from "../csv/limits";
import { type CsvOptions, CsvParser, parseCsv } from "../csv/parse";
import { type DecodeOptions, decodeText } from "../decode";
import type { Sheet } from "../sheet";
import { withFileErrors } from "./file-error";

export interface SizeLimit {
  /** A larger file is refused before it is read. The default is 256 MiB. */
  readonly maxBytes?: number;
}

interface BytesOptions extends SizeLimit {
  /** Is shown a file of over 16 MiB piece by piece, and may throw before the whole is in memory. */
  readonly precheck?: (pieces: Iterable<Uint8Array>, size: number) => void;
}

const PRECHECKED_BYTES = 16 * 2 ** 20;
const MAX_BYTES = 256 * 2 ** 20;
const CHUNK_BYTES = 2 ** 18;

/** With `start`, the file's own position stays where it is. */
function* chunksOf(descriptor: number, path: string, start: number | null = null): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let position = start;
  for (;;) {
    const length = withFileErrors(path, "read", () => readSync(descriptor, buffer, 0, CHUNK_BYTES, position));
    if (length === 0) return;
    if (position !== null) position += length;
    yield buffer.subarray(0, length);
  }
}

function checkSize(path: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  const limit = maxBytes < 2 ** 20 ? `${maxBytes} bytes` : `${Math.round(maxBytes / 2 ** 20)} MiB`;
  throw new InputError("too-large", `The file is larger than the limit of ${limit}.`, {
    place: { file: path },
  });
}

export function readBytes(path: string, { maxBytes = MAX_BYTES, precheck }: BytesOptions = {}): Uint8Array {
  return withFileErrors(path, "read", () => {
    const descriptor = openSync(path, "r");
    try {
      const stats = fstatSync(descriptor);
      checkSize(path, stats.size, maxBytes);
      if (stats.size > PRECHECKED_BYTES) precheck?.(chunksOf(descriptor, path, 0), stats.size);
      if (stats.isFile()) return readFileSync(descriptor);
      // A pipe does not know its size.
      const chunks: Buffer[] = [];
      let size = 0;
      for (const chunk of chunksOf(descriptor, path)) {
        size += chunk.length;
        checkSize(path, size, maxBytes);
        chunks.push(Buffer.from(chunk));
      }
      return Buffer.concat(chunks);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Reads any text file, decoded as `decodeText` does. */
export function readTextFile(path: string, options: DecodeOptions & SizeLimit = {}): string {
  return decodeText(readBytes(path, options), { ...options, file: options.file ?? path });
}

export function readCsvFile(path: string, options: CsvOptions & SizeLimit = {}): Sheet {
  const file = options.file ?? path;
  const bytes = readBytes(path, {
    maxBytes: options.maxBytes,
    precheck: (pieces, size) => checkCsvLimits(pieces, size, { file }),
  });
  return parseCsv(bytes, { ...options, file });
}

/** Reads a CSV file of any size in constant memory, as one sheet after another, none of them empty. */
export function* streamCsvFile(path: string, options: CsvOptions = {}): Generator<Sheet> {
  const parser = new CsvParser({ ...options, file: options.file ?? path });
  const descriptor = withFileErrors(path, "read", () => openSync(path, "r"));
  try {
    for (const chunk of chunksOf(descriptor, path)) {
      const sheet = parser.push(chunk);
      if (sheet.rowCount > 0) yield sheet;
    }
    const sheet = parser.end();
    if (sheet.rowCount > 0) yield sheet;
  } finally {
    closeSync(descriptor);
  }
}
