import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import { CsvParser, parseCsv, type Sheet } from "@gridloom/tabular";
import { stepsThatFit } from "../calendar";
import type { GrafHeader } from "../header";
import type { GrafReadOptions } from "../reader";
import { type ByteSource, type RecordSource, readBytes, recordsInRun } from "../source";
import type { Steps } from "../steps";
import { readHeading } from "./heading";
import { rowOrder } from "./row-order";
import { ROW_PREFIX, RowScan } from "./row-scan";
import type { RowStore } from "./row-store";

const PIECE_BYTES = 1 << 18;
/** The header must end within the first piece, and PSR pads each of its lines to the width of a row. */
const FIRST_PIECE_BYTES = 1 << 22;

function* sheetsOf(
  bytes: ByteSource,
  options: GrafReadOptions,
  diagnostics: DiagnosticList,
): Generator<readonly [sheet: Sheet, progress: number]> {
  const csv = { file: bytes.file, encoding: options.encoding, diagnostics };
  if (bytes.size <= FIRST_PIECE_BYTES) {
    yield [parseCsv(readBytes(bytes, 0, bytes.size), csv), 1];
    return;
  }
  const parser = new CsvParser(csv);
  for (let position = 0; position < bytes.size; ) {
    const piece = readBytes(bytes, position, position === 0 ? FIRST_PIECE_BYTES : PIECE_BYTES);
    position += piece.length;
    yield [parser.push(piece), position / bytes.size];
  }
  yield [parser.end(), 1];
}

function* scanRows(
  bytes: ByteSource,
  store: RowStore,
  options: GrafReadOptions,
  faults: DiagnosticList,
): Steps<RowScan> {
  const sheets = sheetsOf(bytes, options, faults);
  const [first] = sheets.next().value;
  const scan = new RowScan(first, readHeading(first), store, faults, options.decimal);
  for (const [sheet, progress] of sheets) {
    if (scan.hasGivenUp) break;
    scan.add(sheet);
    yield progress;
  }
  if (scan.hasGivenUp)
    faults.notice("too-many-faults", "With so many faults, the rest of the file was not read.");
  if (scan.rows === 0 && faults.errorCount === 0) {
    faults.error("wrong-row-count", "The file has a header but no rows.", { place: { file: bytes.file } });
  }
  faults.throwIfErrors();
  return scan;
}

function headerOf(scan: RowScan, hourly: boolean | undefined, file: string | undefined): GrafHeader {
  const { agents, unit, stageType, initialStage, initialYear, variesByScenario, variesByBlock } =
    scan.heading;
  const { firstStage, lastStage, scenarios } = scan;
  const blocks = Array.from({ length: lastStage - firstStage + 1 }, (_, index) => {
    const count = scan.blocks.get(firstStage + index);
    if (count !== undefined) return count;
    const message = `Stages run from ${firstStage} to ${lastStage}, but there is no row for stage ${firstStage + index}.`;
    throw new InputError("missing-record", message, { place: { file } });
  });
  const stages = { stageType, initialStage, initialYear, firstStage, stages: blocks.length, blocks };
  const steps = variesByBlock === 0 ? null : stepsThatFit(stages);
  if (hourly && steps === null) {
    const message = `The file cannot be hourly: its block counts do not fit ${stageType} stages.`;
    throw new InputError("hours-off-calendar", message, { place: { file } });
  }
  // One block in a stage of one hour says nothing either way.
  const isHourly = hourly ?? (steps !== null && blocks[0] > 1);
  const flags = { variesByScenario, variesByBlock, hourly: isHourly, stepsPerHour: isHourly ? steps : null };
  return { agents, unit, title: null, ...stages, scenarios, ...flags };
}

function storedRecords(store: RowStore, width: number, order: Int32Array | null): RecordSource["read"] {
  const stride = ROW_PREFIX + width;
  const buffer = new Float64Array((order ? 1 : recordsInRun(stride)) * stride);
  return (first, target) => {
    for (let filled = 0; filled < target.length; ) {
      const record = first + filled / width;
      const run = buffer.subarray(0, ((target.length - filled) / width) * stride);
      store.read((order ? order[record] : record) * stride, run);
      for (let start = ROW_PREFIX; start < run.length; start += stride) {
        for (let agent = 0; agent < width; agent++) target[filled++] = run[start + agent];
      }
    }
  };
}

/** Reads and checks the whole file at once, because only its rows show how many stages and blocks it has. */
export function* csvSource(
  bytes: ByteSource,
  store: RowStore,
  options: GrafReadOptions,
): Steps<RecordSource> {
  const { file } = bytes;
  const faults = new DiagnosticList();
  const scan = yield* scanRows(bytes, store, options, faults);
  const header = headerOf(scan, options.hourly, file);
  return {
    file,
    header,
    storage: { form: "csv" },
    // Latin-1 is usual in these files.
    diagnostics: faults
      .toArray()
      .map((found) => (found.code === "assumed-encoding" ? { ...found, severity: "notice" } : found)),
    read: storedRecords(store, header.agents.length, rowOrder(scan, header, store, file)),
    close: () => store.close(),
  };
}
