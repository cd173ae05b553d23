import { DiagnosticList, quote } from "@gridloom/diagnostics";
import { type GrafDialect, type GrafHeader, lastStage, recordCount, STAGE_TYPES } from "../header";
import { LONGEST_NAME, LONGEST_TITLE, MOST_HEADER_BYTES, rangeFault } from "../limits";
import { encodeName, type WrittenEncoding } from "../text";
import {
  FIELDS,
  FIXED_BYTES,
  FRAME_BYTES,
  headerSize,
  MAIN_RECORD_BYTES,
  NEWEST_VERSION,
  UNIT_BYTES,
  VERSION_1_FIELDS,
} from "./fields";

export interface BinaryOptions {
  /** From 1 to 9. By default 2, or 4 for sub-hourly data. */
  readonly version?: number;
  /** By default `framed`, which all of PSR's readers accept. */
  readonly dialect?: GrafDialect;
  /** The bytes reserved for each name, by default 24. Some of PSR's programs accept only 12 and 24. */
  readonly nameLength?: number;
  /** By default `latin1`. */
  readonly encoding?: WrittenEncoding;
}

type Settings = Required<BinaryOptions>;

const SPACE = 32;
const LARGEST_INT32 = 2 ** 31 - 1;

function settingFaults(header: GrafHeader, { version, nameLength }: Settings): (string | null)[] {
  const isUniform = !header.hourly && header.blocks.every((count) => count === header.blocks[0]);
  const size = headerSize(header.stages + 1, header.agents.length, nameLength);
  return [
    rangeFault("version", version, 1, NEWEST_VERSION),
    rangeFault("length of names", nameLength, 1, LONGEST_NAME),
    rangeFault("size of the header", Math.round(size) || 0, 0, MOST_HEADER_BYTES),
    rangeFault("number of blocks in all stages", recordCount(header) / header.scenarios, 1, LARGEST_INT32),
    version === 1 && !isUniform
      ? "Version 1 cannot hold hourly data, or stages with different block counts."
      : null,
  ];
}

function encodeTexts(
  header: GrafHeader,
  settings: Settings,
): { unit: Uint8Array; title: Uint8Array; names: Uint8Array[] } {
  const faults = new DiagnosticList();
  for (const fault of settingFaults(header, settings))
    if (fault !== null) faults.error("bad-graf-layout", fault);
  faults.throwIfErrors();
  const encode = (what: string, text: string, most: number, hint?: string): Uint8Array => {
    const bytes = encodeName(text, settings.encoding, faults);
    if (bytes.length > most) {
      faults.error(
        "text-too-long",
        `The ${what} ${quote(text)} takes ${bytes.length} bytes, but at most ${most} fit.`,
        { hint },
      );
    }
    return bytes;
  };
  const texts = {
    unit: encode("unit", header.unit, UNIT_BYTES),
    title: encode("title", header.title ?? "", LONGEST_TITLE),
    names: header.agents.map((name) =>
      encode("name", name, settings.nameLength, "Shorten it, or raise nameLength."),
    ),
  };
  faults.throwIfErrors();
  return texts;
}

function fixedFields(
  header: GrafHeader,
  { version, nameLength }: Settings,
): [offset: number, value: number][] {
  const at = version === 1 ? VERSION_1_FIELDS : FIELDS;
  return [
    [at.version, version],
    [at.firstStage, header.firstStage],
    [at.lastStage, lastStage(header)],
    [at.scenarios, header.scenarios],
    [at.agents, header.agents.length],
    [at.variesByScenario, header.variesByScenario],
    [at.variesByBlock, header.variesByBlock],
    version === 1 ? [VERSION_1_FIELDS.blocks, header.blocks[0]] : [at.hourly, Number(header.hourly)],
    [at.stageType, STAGE_TYPES.indexOf(header.stageType)],
    [at.initialStage, header.initialStage],
    [at.initialYear, header.initialYear],
    [at.nameLength, nameLength],
  ];
}

export function encodeHeader(header: GrafHeader, form: "hdr" | "dat", options: BinaryOptions): Uint8Array {
  const { dialect = "framed", nameLength = 24, encoding = "latin1" } = options;
  const version = options.version ?? ((header.stepsPerHour ?? 1) > 1 ? 4 : 2);
  const settings = { version, dialect, nameLength, encoding };
  const { unit, title, names } = encodeTexts(header, settings);
  const entries = version === 1 ? 0 : header.stages + 1;
  const size = headerSize(entries, names.length, nameLength);
  // Readers find the body of a single file right after the names, so it can have no title.
  const titleSize =
    form === "hdr" && dialect === "framed" && title.length > 0 ? 4 + title.length + 2 * FRAME_BYTES : 0;
  const bytes = new Uint8Array(size + titleSize);
  const view = new DataView(bytes.buffer);
  const put = (offset: number, value: number): void => view.setInt32(offset, value, true);
  const frame = (start: number, length: number): void => {
    for (const offset of [start, start + 4 + length]) put(offset, dialect === "framed" ? length : 0);
  };
  const putText = (start: number, width: number, text: Uint8Array): void =>
    bytes.fill(SPACE, start, start + width).set(text, start);

  frame(0, 4);
  frame(FIELDS.recordMarker, MAIN_RECORD_BYTES);
  for (const [offset, value] of fixedFields(header, settings)) put(offset, value);
  putText(FIELDS.unit, UNIT_BYTES, unit);
  if (entries > 0) frame(FIXED_BYTES, 4 * entries);
  for (let entry = 1, sum = 0; entry < entries; entry++) {
    sum += header.blocks[entry - 1];
    put(FIXED_BYTES + 4 + 4 * entry, sum);
  }
  names.forEach((name, index) => {
    const start = headerSize(entries, index, nameLength);
    frame(start, nameLength);
    putText(start + 4, nameLength, name);
  });
  if (titleSize > 0) {
    frame(size, 4);
    put(size + 4, title.length);
    frame(size + 12, title.length);
    putText(size + 16, title.length, title);
  }
  if (form === "dat") put(0, size);
  return form === "hdr" && dialect === "zero-marker" ? bytes.subarray(0, size - 4) : bytes;
}
