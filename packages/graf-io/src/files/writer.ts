import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import { type GrafHeader, mostBlocks, recordCount } from "../header";
import { type GrafLayout, headerFor } from "../layout";
import { RecordIndex } from "../record-index";
import { closedError } from "./file-source";
import { RecordSet } from "./record-set";
import { type GrafWriteOptions, openSink } from "./sinks";

/**
 * A file being written. Nothing appears under its name before `close`. Leaving a `using` block keeps
 * the file if every record was written, and discards it otherwise.
 */
export interface GrafWriter extends Disposable {
  readonly header: GrafHeader;
  /** One value for each agent. A binary file takes records in any order, and again; CSV only in order. */
  write(values: ArrayLike<number>, stage: number, scenario?: number, block?: number): void;
  /** Finishes the file. Records that were never written are zeros, and give a warning. */
  close(): readonly Diagnostic[];
  /** Gives the file up, and leaves any older one as it was. */
  discard(): void;
}

/** A typed array would turn null into 0 and text into NaN without a word. */
function copyNumbers(values: ArrayLike<number>, target: Float64Array): Float64Array {
  for (let index = 0; index < target.length; index++) {
    const value = values[index];
    if (typeof value !== "number")
      throw new InputError("not-a-number", `Value ${index + 1} is ${String(value)}; expected a number.`);
    target[index] = value;
  }
  return target;
}

/**
 * Starts a file that is written record by record.
 *
 * @example
 * using writer = createGraf("price.hdr", { agents: ["North"], unit: "$/MWh", stages: 2, initialYear: 2030 });
 * writer.write([41.5], 1);
 * writer.write([38], 2);
 * writer.close();
 */
export function createGraf(path: string, layout: GrafLayout, options: GrafWriteOptions = {}): GrafWriter {
  const header = headerFor(layout);
  const index = new RecordIndex(header, path);
  const record = new Float64Array(header.agents.length);
  const written = new RecordSet();
  const sink = openSink(path, header, options);
  let isOpen = true;
  const writer: GrafWriter = {
    header,
    write(values, stage, scenario = 1, block = 1): void {
      if (!isOpen) throw closedError(path);
      if (values.length !== record.length) {
        throw new InputError(
          "wrong-length",
          `There are ${values.length} values for ${record.length} agents.`,
        );
      }
      const at = index.locate(stage, scenario, block);
      sink.write(at, copyNumbers(values, record));
      written.add(at);
    },
    close(): readonly Diagnostic[] {
      if (!isOpen) return [];
      isOpen = false;
      sink.commit();
      const found = new DiagnosticList();
      if (written.size < index.count) {
        const message = `Only ${written.size} of ${index.count} records were written; the others are zeros.`;
        found.warning("incomplete-graf", message, { place: { file: path } });
      }
      return found.toArray();
    },
    discard(): void {
      isOpen = false;
      sink.close();
    },
    [Symbol.dispose](): void {
      if (written.size === index.count) writer.close();
      else writer.discard();
    },
  };
  return writer;
}

function numberedAgents(layout: Omit<GrafLayout, "agents">, valueCount: number): string[] {
  const records = recordCount(headerFor({ ...layout, agents: ["1"] }));
  return Array.from({ length: Math.max(1, Math.floor(valueCount / records)) }, (_, index) => `${index + 1}`);
}

/**
 * Writes a whole file. In `values` the agent varies fastest, then the block, the scenario and the stage;
 * short stages may be padded to the longest. Without `agents`, they are named 1, 2 and so on.
 *
 * @example
 * writeGraf("price.hdr", [41.5, 40, 38, 37], { agents: ["North", "South"], unit: "$/MWh", stages: 2 });
 */
export function writeGraf(
  path: string,
  values: ArrayLike<number>,
  layout: Omit<GrafLayout, "agents"> & Partial<Pick<GrafLayout, "agents">>,
  options: GrafWriteOptions = {},
): void {
  const header = headerFor({ ...layout, agents: layout.agents ?? numberedAgents(layout, values.length) });
  const { agents, stages, scenarios, blocks } = header;
  const [records, stride] = [recordCount(header), mostBlocks(header) * agents.length];
  const isPacked = values.length === records * agents.length;
  if (!isPacked && values.length !== stages * scenarios * stride) {
    const message = `${records} records of ${agents.length} agents take ${records * agents.length} values, but there are ${values.length}.`;
    throw new InputError("wrong-length", message, { place: { file: path } });
  }
  const isTyped = values instanceof Float32Array || values instanceof Float64Array;
  const numbers = isTyped ? values : copyNumbers(values, new Float64Array(values.length));
  const sink = openSink(path, header, options);
  try {
    if (isPacked) sink.write(0, numbers);
    for (let slab = 0, record = 0; !isPacked && record < records; slab++) {
      const count = blocks[Math.floor(slab / scenarios)];
      sink.write(record, numbers.subarray(slab * stride, slab * stride + count * agents.length));
      record += count;
    }
    sink.commit();
  } finally {
    sink.close();
  }
}
