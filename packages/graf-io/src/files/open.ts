import { binarySource } from "../binary/binary-source";
import { looksBinary } from "../binary/fixed-part";
import { type ParsedHeader, parseHeader } from "../binary/parse-header";
import { csvSource } from "../csv/csv-source";
import {
  createReader,
  type GrafArrayOptions,
  type GrafData,
  type GrafReader,
  type GrafReadOptions,
  type GrafSummary,
  narrowSource,
} from "../reader";
import type { RecordSource } from "../source";
import { finishAtOnce, finishInTurns, type LongWork, type Steps } from "../steps";
import { fileSource } from "./file-source";
import { completePath, formByExtension, pairPaths } from "./paths";
import { spillingStore } from "./spilling-store";

function readPairHeader(path: string, encoding: string | undefined): ParsedHeader {
  const bytes = fileSource(pairPaths(path).header);
  try {
    return parseHeader(bytes, "hdr", encoding);
  } finally {
    bytes.close();
  }
}

export function* openSource(given: string, options: GrafReadOptions): Steps<RecordSource> {
  const path = completePath(given);
  const form = formByExtension(path);
  const paired = form === "hdr" ? readPairHeader(path, options.encoding) : null;
  const bytes = fileSource(paired ? pairPaths(path).body : path);
  const store = spillingStore(path);
  try {
    if (paired) return narrowSource(binarySource(paired, bytes, 0), options);
    if (form === "dat" || looksBinary(bytes)) {
      const parsed = parseHeader(bytes, "dat", options.encoding);
      return narrowSource(binarySource(parsed, bytes, parsed.size), options);
    }
    const source = yield* csvSource(bytes, store, options);
    bytes.close();
    return narrowSource(source, options);
  } catch (error) {
    bytes.close();
    store.close();
    throw error;
  }
}

/**
 * Opens a `.hdr` and `.bin` pair, a `.dat` file or a Graf CSV file. Without an extension, it takes the
 * first of those that exists.
 *
 * @example
 * using reader = openGraf("gerter.hdr", { agents: ["Gas", "Coal"] });
 * const [gas, coal] = reader.read(12, 3, 1); // stage, scenario, block
 */
export function openGraf(path: string, options: GrafReadOptions = {}): GrafReader {
  return createReader(finishAtOnce(openSource(path, options)));
}

/** Like `openGraf`, but a long CSV file, which is read whole on opening, does not hold up the event loop. */
export async function openGrafAsync(
  path: string,
  options: GrafReadOptions & LongWork = {},
): Promise<GrafReader> {
  return createReader(await finishInTurns(openSource(path, options), options));
}

/**
 * Reads a whole file into one typed array.
 *
 * @example
 * const { header, values } = readGraf("gerter.hdr");
 */
export function readGraf(path: string, options: GrafReadOptions & GrafArrayOptions = {}): GrafData {
  using reader = openGraf(path, options);
  return reader.readAll(options);
}

/** Reads what a file holds without keeping it open. A `.hdr` file does not need its `.bin`. */
export function inspectGraf(
  path: string,
  options: Omit<GrafReadOptions, "agents" | "start"> = {},
): GrafSummary {
  const found = completePath(path);
  if (formByExtension(found) === "hdr") {
    const { header, storage, diagnostics } = readPairHeader(found, options.encoding);
    return { header, storage, diagnostics };
  }
  const { header, storage, diagnostics, close } = openGraf(found, options);
  close();
  return { header, storage, diagnostics };
}
