import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { GrafHeader } from "../header";
import { describePosition, RecordIndex } from "../record-index";
import { recordsInRun } from "../source";
import { KEY_COUNT } from "./heading";
import { ROW_PREFIX, type RowScan } from "./row-scan";
import type { RowStore } from "./row-store";

const MOST_ROWS_OUT_OF_ORDER = 20_000_000;
/** Beyond this, a list of the missing rows says less than their count. */
const MOST_MISSING_LISTED = 1000;

function refuseCount(
  { stages, scenarios }: GrafHeader,
  expected: number,
  found: number,
  file: string | undefined,
): never {
  const message =
    expected === found
      ? `The rows are out of order, which is allowed for at most ${MOST_ROWS_OUT_OF_ORDER} of them.`
      : `${stages} stages and ${scenarios} scenarios with these blocks take ${expected} rows, but the file has ${found}.`;
  throw new InputError(expected === found ? "graf-too-large" : "wrong-row-count", message, {
    place: { file },
  });
}

function reportMissing(
  order: Int32Array,
  header: GrafHeader,
  faults: DiagnosticList,
  file: string | undefined,
): void {
  const index = new RecordIndex(header);
  const position = { stage: header.firstStage, scenario: 1, block: 1 };
  for (const row of order) {
    if (row < 0)
      faults.error("missing-record", `There is no row for ${describePosition(position)}.`, {
        place: { file },
      });
    index.advance(position);
  }
}

/** The stored row of each record, or null if the two are the same. Refuses missing and repeated rows. */
export function rowOrder(
  scan: RowScan,
  header: GrafHeader,
  store: RowStore,
  file: string | undefined,
): Int32Array | null {
  const index = new RecordIndex(header, file);
  if (scan.inOrder && scan.rows === index.count) return null;
  if (index.count > Math.min(MOST_ROWS_OUT_OF_ORDER, scan.rows + MOST_MISSING_LISTED)) {
    refuseCount(header, index.count, scan.rows, file);
  }
  const faults = new DiagnosticList();
  const order = new Int32Array(index.count).fill(-1);
  const stride = ROW_PREFIX + header.agents.length;
  const buffer = new Float64Array(recordsInRun(stride) * stride);
  for (let row = 0; row < scan.rows; ) {
    const run = buffer.subarray(0, (scan.rows - row) * stride);
    store.read(row * stride, run);
    for (let start = 0; start < run.length; start += stride, row++) {
      const position = { stage: run[start], scenario: run[start + 1], block: run[start + 2] };
      const record = index.locate(position.stage, position.scenario, position.block);
      if (order[record] >= 0) {
        const place = { file, line: run[start + KEY_COUNT] };
        faults.error("repeated-record", `There is already a row for ${describePosition(position)}.`, {
          place,
        });
      }
      order[record] = row;
    }
  }
  reportMissing(order, header, faults, file);
  faults.throwIfErrors();
  return order;
}
