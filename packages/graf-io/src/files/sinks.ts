import { extname } from "node:path";
import { InputError, quote } from "@gridloom/diagnostics";
import { OutputFile } from "@gridloom/tabular/files";
import { type BinaryOptions, encodeHeader } from "../binary/encode-header";
import { encodeHeading } from "../csv/heading";
import { LONGEST_NUMBER, putNumber } from "../csv/number-text";
import { type GrafHeader, type GrafValues, recordCount } from "../header";
import { describePosition, RecordIndex } from "../record-index";
import { recordsInRun } from "../source";
import { type Output, pairOutput } from "./outputs";
import { formByExtension, type GrafForm } from "./paths";

export interface GrafWriteOptions extends BinaryOptions {
  /** By default the path's extension decides, and a path without one gives a `.hdr` and `.bin` pair. */
  readonly form?: GrafForm;
  /** Replace files that already exist. */
  readonly force?: boolean;
}

/** Takes records by their number in the body. Those that it never gets are zeros. */
export interface RecordSink {
  write(first: number, values: GrafValues): void;
  commit(): void;
  /** Discards everything, unless it was committed. */
  close(): void;
}

const [COMMA, NEWLINE] = [44, 10];
/** The least size that rounds to infinity in single precision. */
const BEYOND_SINGLE = 2 ** 128 - 2 ** 103;

function checkFitsSingle(values: GrafValues): void {
  if (values instanceof Float32Array) return;
  for (let index = 0; index < values.length; index++) {
    if (Math.abs(values[index]) >= BEYOND_SINGLE && Number.isFinite(values[index])) {
      throw new InputError(
        "value-too-large",
        `${values[index]} is too large for a binary Graf file, whose limit is 3.4e38.`,
      );
    }
  }
}

function binarySink(output: Output, start: number, header: GrafHeader): RecordSink {
  const width = header.agents.length;
  const buffer = new Float32Array(recordsInRun(width) * width);
  // Positions count values, not bytes.
  let [bufferStart, buffered, end] = [0, 0, 0];
  const put = (position: number, values: Float32Array): void => {
    output.write(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), start + 4 * position);
    end = Math.max(end, position + values.length);
  };
  const flush = (next: number): void => {
    if (buffered > 0) put(bufferStart, buffer.subarray(0, buffered));
    [bufferStart, buffered] = [next, 0];
  };
  return {
    write(first, values): void {
      checkFitsSingle(values);
      for (let done = 0; done < values.length; done += buffer.length) {
        const part = values.length > buffer.length ? values.subarray(done, done + buffer.length) : values;
        const position = first * width + done;
        if (position !== bufferStart + buffered || buffered + part.length > buffer.length) flush(position);
        buffer.set(part, buffered);
        buffered += part.length;
      }
    },
    commit(): void {
      const total = recordCount(header) * width;
      flush(total);
      // The system fills the gap before the last value with zeros.
      if (end < total) put(total - 1, new Float32Array(1));
      output.commit();
    },
    close: () => output.close(),
  };
}

function csvSink(output: Output, header: GrafHeader): RecordSink {
  const width = header.agents.length;
  const index = new RecordIndex(header);
  const position = { stage: header.firstStage, scenario: 1, block: 1 };
  const zeros = new Float64Array(width);
  const flushAt = 1 << 18;
  const bytes = new Uint8Array(flushAt + (width + 3) * (LONGEST_NUMBER + 1));
  let [length, written] = [0, 0];
  const flush = (): void => {
    output.write(bytes.subarray(0, length));
    length = 0;
  };
  const putRow = (values: GrafValues, start: number): void => {
    let at = putNumber(bytes, length, position.stage);
    bytes[at] = COMMA;
    at = putNumber(bytes, at + 1, position.scenario);
    bytes[at] = COMMA;
    at = putNumber(bytes, at + 1, position.block);
    for (let agent = 0; agent < width; agent++) {
      bytes[at] = COMMA;
      at = putNumber(bytes, at + 1, values[start + agent]);
    }
    bytes[at] = NEWLINE;
    length = at + 1;
    written++;
    index.advance(position);
    if (length >= flushAt) flush();
  };
  return {
    write(first, values): void {
      if (first < written) {
        const next =
          written < index.count ? `it has reached ${describePosition(position)}` : "it is complete";
        throw new InputError("record-out-of-order", `A CSV file is written in order, and ${next}.`);
      }
      while (written < first) putRow(zeros, 0);
      for (let start = 0; start < values.length; start += width) putRow(values, start);
    },
    commit(): void {
      while (written < index.count) putRow(zeros, 0);
      flush();
      output.commit();
    },
    close: () => output.close(),
  };
}

export function formToWrite(path: string, { form }: GrafWriteOptions): GrafForm {
  const chosen = form ?? formByExtension(path) ?? (extname(path) === "" ? "hdr" : extname(path));
  if (chosen === "hdr" || chosen === "dat" || chosen === "csv") return chosen;
  throw new InputError("unknown-graf-form", `${quote(chosen)} is not a form of Graf file.`, {
    place: { file: path },
    hint: "Use the extension .hdr, .dat or .csv.",
  });
}

export function openSink(path: string, header: GrafHeader, options: GrafWriteOptions): RecordSink {
  const form = formToWrite(path, options);
  const top =
    form === "csv"
      ? encodeHeading(header, options.encoding ?? "latin1")
      : encodeHeader(header, form, options);
  if (form === "hdr") return binarySink(pairOutput(path, top, options.force), 0, header);
  const output = new OutputFile(path, { force: options.force });
  output.write(top);
  return form === "csv" ? csvSink(output, header) : binarySink(output, top.length, header);
}
