import { binarySource } from "../binary/binary-source";
import { looksBinary } from "../binary/fixed-part";
import { parseHeader } from "../binary/parse-header";
import { csvSource } from "../csv/csv-source";
import { memoryStore } from "../csv/row-store";
import {
  createReader,
  type GrafReader,
  type GrafReadOptions,
  type GrafSummary,
  narrowSource,
} from "../reader";
import { memorySource, type RecordSource } from "../source";
import { finishAtOnce } from "../steps";

/** The bytes of a `.dat` or CSV file, or of a `.hdr` file and its `.bin`. */
export type GrafBytes = Uint8Array | { readonly header: Uint8Array; readonly body: Uint8Array };

function sourceOf(content: GrafBytes, options: GrafReadOptions): RecordSource {
  if ("header" in content) {
    return binarySource(
      parseHeader(memorySource(content.header), "hdr", options.encoding),
      memorySource(content.body),
      0,
    );
  }
  const bytes = memorySource(content);
  if (!looksBinary(bytes)) return finishAtOnce(csvSource(bytes, memoryStore(), options));
  const parsed = parseHeader(bytes, "dat", options.encoding);
  return binarySource(parsed, bytes, parsed.size);
}

/**
 * Reads a Graf file that is already in memory. The form is recognised by content.
 *
 * @example
 * const reader = decodeGraf(new Uint8Array(await upload.arrayBuffer()));
 * reader.read(1, 1, 1);
 */
export function decodeGraf(content: GrafBytes, options: GrafReadOptions = {}): GrafReader {
  return createReader(narrowSource(sourceOf(content, options), options));
}

/** Reads the bytes of a `.hdr` file, without its body. */
export function decodeGrafHeader(
  bytes: Uint8Array,
  options: Pick<GrafReadOptions, "encoding"> = {},
): GrafSummary {
  const { header, storage, diagnostics } = parseHeader(memorySource(bytes), "hdr", options.encoding);
  return { header, storage, diagnostics };
}
