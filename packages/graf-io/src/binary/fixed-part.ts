import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import { type GrafDialect, STAGE_TYPES } from "../header";
import { LONGEST_NAME, MOST_AGENTS, MOST_BLOCKS, MOST_SCENARIOS, MOST_STAGES, rangeFault } from "../limits";
import { type ByteSource, readBytes } from "../source";
import {
  FIELDS,
  FIXED_BYTES,
  MAIN_RECORD_BYTES,
  NEWEST_VERSION,
  UNIT_BYTES,
  VERSION_1_FIELDS,
} from "./fields";

/** The first 71 bytes of a header, with every count within its limit. */
export interface FixedPart {
  readonly version: number;
  readonly dialect: GrafDialect;
  readonly firstStage: number;
  readonly stages: number;
  readonly scenarios: number;
  readonly agents: number;
  /** Only version 1 has one count for all stages. */
  readonly blocks: number | null;
  readonly variesByScenario: number;
  readonly variesByBlock: number;
  readonly hourly: number;
  readonly stageType: number;
  readonly initialStage: number;
  readonly initialYear: number;
  readonly unit: Uint8Array;
  readonly nameLength: number;
}

function refuseOtherFiles(view: DataView, file: string | undefined): void {
  const refuse = (found: string): never => {
    throw new InputError("not-graf", `This is not a Graf header: ${found}.`, {
      place: { file },
      hint: file?.toLowerCase().endsWith(".dat") ? "SDDP's text inputs also end in .dat." : undefined,
    });
  };
  if (view.byteLength < FIXED_BYTES)
    refuse(`expected at least ${FIXED_BYTES} bytes, found ${view.byteLength}`);
  const version = view.getInt32(FIELDS.version, true);
  if (version < 1 || version > NEWEST_VERSION)
    refuse(`expected a version from 1 to ${NEWEST_VERSION}, found ${version}`);
  const marker = view.getInt32(FIELDS.recordMarker, true);
  if (marker !== 0 && marker !== MAIN_RECORD_BYTES) {
    refuse(`expected a record of ${MAIN_RECORD_BYTES} bytes, found one of ${marker}`);
  }
}

function checkCounts(part: FixedPart, file: string | undefined): void {
  const faults = new DiagnosticList();
  for (const fault of [
    rangeFault("number of stages", part.stages, 1, MOST_STAGES),
    part.variesByScenario === 0 ? null : rangeFault("number of scenarios", part.scenarios, 1, MOST_SCENARIOS),
    part.blocks === null || part.variesByBlock === 0
      ? null
      : rangeFault("number of blocks", part.blocks, 1, MOST_BLOCKS),
    rangeFault("number of agents", part.agents, 1, MOST_AGENTS),
    rangeFault("length of names", part.nameLength, 1, LONGEST_NAME),
    rangeFault("varies-by-block flag", part.variesByBlock, 0, 3),
    rangeFault("hourly flag", part.hourly, 0, 1),
    rangeFault("stage type", part.stageType, 0, STAGE_TYPES.length - 1),
  ]) {
    if (fault !== null) faults.error("bad-graf-header", fault, { place: { file } });
  }
  faults.throwIfErrors();
}

export function readFixedPart(source: ByteSource): FixedPart {
  const bytes = readBytes(source, 0, FIXED_BYTES);
  const view = new DataView(bytes.buffer);
  refuseOtherFiles(view, source.file);
  const int = (offset: number): number => view.getInt32(offset, true);
  const version = int(FIELDS.version);
  const at = version === 1 ? VERSION_1_FIELDS : FIELDS;
  const part: FixedPart = {
    version,
    dialect: int(at.recordMarker) === 0 ? "zero-marker" : "framed",
    firstStage: int(at.firstStage),
    stages: int(at.lastStage) - int(at.firstStage) + 1,
    scenarios: int(at.scenarios),
    agents: int(at.agents),
    blocks: version === 1 ? int(VERSION_1_FIELDS.blocks) : null,
    variesByScenario: int(at.variesByScenario),
    variesByBlock: int(at.variesByBlock),
    hourly: version === 1 ? 0 : int(at.hourly),
    stageType: int(at.stageType),
    initialStage: int(at.initialStage),
    initialYear: int(at.initialYear),
    unit: bytes.subarray(at.unit, at.unit + UNIT_BYTES),
    nameLength: int(at.nameLength),
  };
  checkCounts(part, source.file);
  return part;
}

/** The high bytes of the version are three zeros in a row, which no text has in UTF-8, UTF-16 or a code page. */
export function looksBinary(source: ByteSource): boolean {
  const version = readBytes(source, FIELDS.version, 4);
  return version.length === 4 && version.subarray(1).every((byte) => byte === 0);
}
