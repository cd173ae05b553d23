import { InputError } from "@gridloom/diagnostics";
import { mostBlocks } from "../header";
import { RecordIndex } from "../record-index";
import type { RecordSource } from "../source";
import { withAgents } from "../source-views";
import { countFrom, type View } from "./view";

/** A part of a file. Whatever is left out means all. Rows keep the file's order and numbers. */
export interface GrafSelection {
  /** In the order wanted. */
  readonly agents?: readonly string[];
  readonly stages?: readonly number[];
  readonly scenarios?: readonly number[];
  /** A stage that is too short for one of these goes without it. */
  readonly blocks?: readonly number[];
}

function choose(
  what: string,
  wanted: readonly number[] | undefined,
  [first, count]: readonly [number, number],
  file: string | undefined,
): number[] {
  if (wanted === undefined) return countFrom(first, count);
  const last = first + count - 1;
  const absent = wanted.find((value) => !(Number.isInteger(value) && value >= first && value <= last));
  if (absent === undefined && wanted.length > 0) return [...new Set(wanted)].sort((a, b) => a - b);
  const fault = absent === undefined ? `The list of ${what}s is empty` : `There is no ${what} ${absent}`;
  const range = count === 1 ? `only ${first}` : `${first} to ${last}`;
  throw new InputError("no-such-record", `${fault}; the file has ${range}.`, { place: { file } });
}

export function selectionView(whole: RecordSource, selection: GrafSelection): View {
  const source = withAgents(whole, selection.agents);
  const { header, file } = source;
  const index = new RecordIndex(header, file);
  const width = header.agents.length;
  const blocks = choose("block", selection.blocks, [1, mostBlocks(header)], file);
  // Stages mostly repeat the length of the one before.
  let latest = { count: 0, blocks: blocks.slice(0, 0) };
  return {
    file,
    origin: header,
    agents: header.agents,
    stages: choose("stage", selection.stages, [header.firstStage, header.stages], file),
    scenarios: choose("scenario", selection.scenarios, [1, header.scenarios], file),
    keys: ["stage", "scenario", "block"],
    blocksOf(stage): readonly number[] {
      const count = index.blocksIn(stage);
      if (count !== latest.count) {
        const end = selection.blocks ? blocks.findLastIndex((block) => block <= count) + 1 : count;
        latest = { count, blocks: blocks.slice(0, end) };
      }
      return latest.blocks;
    },
    read(stage, scenario, first, target): void {
      const step = selection.blocks ? width : target.length;
      for (let start = 0; start < target.length; start += step) {
        const record = index.locate(stage, scenario, blocks[first + start / width]);
        source.read(record, step === target.length ? target : target.subarray(start, start + step));
      }
    },
  };
}
