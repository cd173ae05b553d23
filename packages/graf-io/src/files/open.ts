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
import { fileSource } from "./file-source";
import { completePath, formByExtension, pairPaths } from "./paths";
import { spillingStore } from "./spilling-store";

function closingOnError<Resource extends { close(): void }, T>(
  resource: Resource,
  use: (resource: Resource) => T,
): T {
  try {
    return use(resource);
  } catch (error) {
    resource.close();
    throw error;
  }
}

function readPairHeader(path: string, encoding: string | undefined): ParsedHeader {
  const bytes = fileSource(pairPaths(path).header);
  try {
    return parseHeader(bytes, "hdr", encoding);
  } finally {
    bytes.close();
  }
}

function openWhole(path: string, options: GrafReadOptions): RecordSource {
  const form = formByExtension(path);
  if (form === "hdr") {
    const parsed = readPairHeader(path, options.encoding);
    return closingOnError(fileSource(pairPaths(path).body), (body) => binarySource(parsed, body, 0));
  }
  return closingOnError(fileSource(path), (bytes) => {
    if (form === "dat" || looksBinary(bytes)) {
      const parsed = parseHeader(bytes, "dat", options.encoding);
      return binarySource(parsed, bytes, parsed.size);
    }
    const source = closingOnError(spillingStore(path), (store) => csvSource(bytes, store, options));
    bytes.close();
    return source;
  });
}

export function openSource(path: string, options: GrafReadOptions): RecordSource {
  return narrowSource(openWhole(completePath(path), options), options);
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
  return createReader(openSource(path, options));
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
  const { header, storage, diagnostics, close } = openWhole(found, options);
  close();
  return { header, storage, diagnostics };
}
