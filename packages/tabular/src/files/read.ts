import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import { type CsvOptions, CsvParser, parseCsv } from "../csv/parse";
import { type DecodeOptions, decodeText } from "../decode";
import type { Sheet } from "../sheet";
import { withFileErrors } from "./file-error";

export interface SizeLimit {
  /** A larger file is refused before it is read. The default is 256 MiB. */
  readonly maxBytes?: number;
}

const MAX_BYTES = 256 * 2 ** 20;
const CHUNK_BYTES = 2 ** 18;

function* chunksOf(descriptor: number, path: string): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    const length = withFileErrors(path, "read", () => readSync(descriptor, buffer));
    if (length === 0) return;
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

export function readBytes(path: string, { maxBytes = MAX_BYTES }: SizeLimit = {}): Uint8Array {
  return withFileErrors(path, "read", () => {
    const descriptor = openSync(path, "r");
    try {
      const stats = fstatSync(descriptor);
      checkSize(path, stats.size, maxBytes);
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
  return parseCsv(readBytes(path, options), { ...options, file: options.file ?? path });
}

/** Reads a CSV file of any size in constant memory, as one sheet after another, none of them empty. */
export function* streamCsvFile(
  path: string,
  options: CsvOptions & { readonly onProgress?: (bytesRead: number) => void } = {},
): Generator<Sheet> {
  const parser = new CsvParser({ ...options, file: options.file ?? path });
  const descriptor = withFileErrors(path, "read", () => openSync(path, "r"));
  try {
    let bytesRead = 0;
    for (const chunk of chunksOf(descriptor, path)) {
      const sheet = parser.push(chunk);
      bytesRead += chunk.length;
      options.onProgress?.(bytesRead);
      if (sheet.rowCount > 0) yield sheet;
    }
    const sheet = parser.end();
    if (sheet.rowCount > 0) yield sheet;
  } finally {
    closeSync(descriptor);
  }
}
