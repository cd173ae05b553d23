import { DiagnosticList } from "@gridloom/diagnostics";
import { type GrafValues, recordCount } from "../header";
import { type ByteSource, type RecordSource, recordsInRun } from "../source";
import type { ParsedHeader } from "./parse-header";

const SHORT_COPY = 128;

function checkBodySize(
  { header, diagnostics }: ParsedHeader,
  found: number,
  file: string | undefined,
): DiagnosticList {
  const faults = new DiagnosticList();
  faults.addAll(diagnostics);
  const records = recordCount(header);
  const expected = BigInt(records) * BigInt(4 * header.agents.length);
  const sizes = `${records} records of ${header.agents.length} agents take ${expected} bytes, but the body has ${found}`;
  if (found < expected) {
    const hint = "The program that wrote it may have stopped early, or the copy may be incomplete.";
    faults.error("truncated-graf-body", `${sizes}.`, { place: { file }, hint });
  } else if (found > expected) {
    faults.warning("surplus-graf-bytes", `${sizes}. The rest is ignored.`, { place: { file } });
  }
  faults.throwIfErrors();
  return faults;
}

/** Reads only what is asked for while reads jump about, and further ahead the longer they follow on. */
function readAhead(body: ByteSource, start: number, width: number, count: number): RecordSource["read"] {
  const capacity = Math.min(count, recordsInRun(width));
  const window = new Float32Array(capacity * width);
  const oneRecord = window.subarray(0, width);
  let [windowStart, windowEnd, expectedNext, streak] = [0, 0, -1, 0];

  function load(first: number, wanted: number): void {
    const records = Math.min(Math.max(wanted, streak), capacity, count - first);
    windowEnd = windowStart;
    body.read(start + 4 * width * first, records === 1 ? oneRecord : window.subarray(0, records * width));
    windowStart = first;
    windowEnd = first + records;
  }

  function copy(first: number, target: GrafValues): void {
    for (let record = first, filled = 0; filled < target.length; record = windowEnd) {
      if (record < windowStart || record >= windowEnd) load(record, (target.length - filled) / width);
      const from = (record - windowStart) * width;
      const length = Math.min((windowEnd - record) * width, target.length - filled);
      // For a record or two, a loop is quicker than making a view to copy from.
      if (length > SHORT_COPY) target.set(window.subarray(from, from + length), filled);
      else for (let index = 0; index < length; index++) target[filled + index] = window[from + index];
      filled += length;
    }
  }

  return (first, target) => {
    const records = target.length / width;
    streak = first === expectedNext ? streak + records : 0;
    expectedNext = first + records;
    if (records >= capacity && target instanceof Float32Array) body.read(start + 4 * width * first, target);
    else copy(first, target);
  };
}

/** The records of a body that starts at byte `start`. */
export function binarySource(parsed: ParsedHeader, body: ByteSource, start: number): RecordSource {
  const { header, storage } = parsed;
  return {
    file: body.file,
    header,
    storage,
    diagnostics: checkBodySize(parsed, body.size - start, body.file).toArray(),
    read: readAhead(body, start, header.agents.length, recordCount(header)),
    close: () => body.close(),
  };
}
