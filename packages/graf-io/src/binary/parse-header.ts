import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import { stepsThatFit } from "../calendar";
import { type GrafHeader, type GrafStorage, STAGE_TYPES } from "../header";
import { LONGEST_TITLE, MOST_BLOCKS, MOST_HEADER_BYTES, rangeFault } from "../limits";
import { type ByteSource, readBytes } from "../source";
import { decodeName } from "../text";
import { FIXED_BYTES, FRAME_BYTES, headerSize } from "./fields";
import { type FixedPart, readFixedPart } from "./fixed-part";

export interface ParsedHeader {
  readonly header: GrafHeader;
  readonly storage: GrafStorage;
  readonly diagnostics: readonly Diagnostic[];
  /** Where the body starts in a single file. */
  readonly size: number;
}

type Form = "hdr" | "dat";

/** PSRClassesInterface.jl sizes its table as if the stage count were the last stage. The header's size shows it. */
function tableEntries(part: FixedPart, source: ByteSource, form: Form): number {
  if (part.version === 1) return 0;
  const miscounted = part.stages - part.firstStage + 2;
  if (part.dialect === "framed" || miscounted < 1) return part.stages + 1;
  const size =
    form === "hdr" ? source.size + 4 : new DataView(readBytes(source, 0, 4).buffer).getInt32(0, true);
  return size === headerSize(miscounted, part.agents, part.nameLength) ? miscounted : part.stages + 1;
}

function blockCounts(part: FixedPart, table: readonly number[], file: string | undefined): number[] {
  const forAll = (blocks: number): number[] => new Array<number>(part.stages).fill(blocks);
  const refuse = (message: string): never => {
    throw new InputError("bad-graf-header", message, { place: { file } });
  };
  if (part.variesByBlock === 0 && !part.hourly) return forAll(1);
  if (part.blocks !== null) return forAll(part.blocks);
  if (table[0] !== 0) refuse(`The table of blocks starts at ${table[0]}; expected 0.`);
  const stepAt = (index: number): number => {
    if (index + 1 >= table.length)
      refuse(`The table of blocks covers ${index} stages; expected ${part.stages}.`);
    const blocks = table[index + 1] - table[index];
    const fault = rangeFault(`number of blocks in stage ${part.firstStage + index}`, blocks, 1, MOST_BLOCKS);
    return fault === null ? blocks : refuse(fault);
  };
  const givesOneCount = !part.hourly && table.every((entry, index) => index < 2 || entry === 0);
  return givesOneCount ? forAll(stepAt(0)) : Array.from({ length: part.stages }, (_, index) => stepAt(index));
}

/** The title is two records after the names: its length, then its text. */
function readTitle(source: ByteSource, position: number, encoding: string | undefined): string | null {
  const bytes = readBytes(source, position, 16 + LONGEST_TITLE);
  if (bytes.length < 16) return null;
  const view = new DataView(bytes.buffer);
  const length = view.getInt32(4, true);
  if (length < 1 || length > bytes.length - 16 || view.getInt32(12, true) !== length) return null;
  return decodeName(bytes.subarray(16, 16 + length), encoding) || null;
}

function checkSize(part: FixedPart, size: number, source: ByteSource, form: Form): void {
  const place = { file: source.file };
  // A header in a file of its own may lack its last marker.
  if (source.size < (form === "hdr" ? size - 4 : size)) {
    throw new InputError(
      "truncated-graf-header",
      `A header of ${part.stages} stages and ${part.agents} agents takes ${size} bytes, but the file has ${source.size}.`,
      { place },
    );
  }
  if (size > MOST_HEADER_BYTES) {
    throw new InputError(
      "graf-too-large",
      `The header takes ${size} bytes; the limit is ${MOST_HEADER_BYTES}.`,
      { place },
    );
  }
}

function oddities(header: GrafHeader, table: readonly number[], file: string | undefined): Diagnostic[] {
  const found = new DiagnosticList();
  if (header.hourly && header.stepsPerHour === null) {
    const message =
      "The file is hourly, but its block counts do not fit the calendar, so blocks have no times.";
    found.warning("hours-off-calendar", message, { place: { file } });
  }
  if (header.variesByBlock === 0 && !header.hourly && table[1] > 1) {
    const message = `The file does not vary by block, so it is read with one block a stage, but its table gives ${table[1]}.`;
    found.warning("unused-blocks", message, { place: { file } });
  }
  return found.toArray();
}

export function parseHeader(source: ByteSource, form: Form, encoding?: string): ParsedHeader {
  const part = readFixedPart(source);
  const { version, dialect, nameLength } = part;
  const entries = tableEntries(part, source, form);
  const size = headerSize(entries, part.agents, nameLength);
  checkSize(part, size, source, form);
  const bytes = readBytes(source, 0, size);
  const view = new DataView(bytes.buffer);
  const table = Array.from({ length: entries }, (_, index) =>
    view.getInt32(FIXED_BYTES + 4 + 4 * index, true),
  );
  const firstName = headerSize(entries, 0, 0) + 4;
  const stages = {
    stageType: STAGE_TYPES[part.stageType],
    initialStage: part.initialStage,
    initialYear: part.initialYear,
    firstStage: part.firstStage,
    stages: part.stages,
    blocks: blockCounts(part, table, source.file),
  };
  const header: GrafHeader = {
    agents: Array.from({ length: part.agents }, (_, index) => {
      const start = firstName + index * (nameLength + FRAME_BYTES);
      return decodeName(bytes.subarray(start, start + nameLength), encoding);
    }),
    unit: decodeName(part.unit, encoding),
    title: form === "hdr" ? readTitle(source, size, encoding) : null,
    ...stages,
    scenarios: part.variesByScenario === 0 ? 1 : part.scenarios,
    variesByScenario: part.variesByScenario,
    variesByBlock: part.variesByBlock,
    hourly: part.hourly === 1,
    stepsPerHour: part.hourly === 1 ? stepsThatFit(stages) : null,
  };
  const storage = { form, version, dialect, nameLength, declaredScenarios: part.scenarios };
  return { header, storage, size, diagnostics: oddities(header, table, source.file) };
}
