import { constants, deflateRawSync } from "node:zlib";
import { GridloomError } from "@gridloom/diagnostics";
import { crc32 } from "./crc32";

/** A fixed date, so that the same tables always give the same bytes. */
const JANUARY_1980 = 0x21;
const FINAL_BLOCK = Uint8Array.of(3, 0);

function fields(...values: (readonly [bytes: 2 | 4, value: number])[]): Buffer {
  const buffer = Buffer.alloc(values.reduce((sum, [bytes]) => sum + bytes, 0));
  let at = 0;
  for (const [bytes, value] of values) {
    if (value >= 2 ** (8 * bytes)) throw tooLarge();
    at = buffer.writeUIntLE(value, at, bytes);
  }
  return buffer;
}

function tooLarge(): GridloomError {
  return new GridloomError("too-large", "The tables are too large for one workbook.", {
    hint: "Write CSV or Parquet instead.",
  });
}

/** Each piece is packed on its own, so that a sheet's XML is never in memory whole. */
function pack(pieces: Iterable<string>): { packed: Buffer; size: number; crc: number } {
  const blocks: Uint8Array[] = [];
  let size = 0;
  let crc = 0;
  for (const piece of pieces) {
    const bytes = Buffer.from(piece);
    size += bytes.length;
    crc = crc32(bytes, crc);
    blocks.push(deflateRawSync(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH }));
  }
  return { packed: Buffer.concat([...blocks, FINAL_BLOCK]), size, crc };
}

export function* zip(
  parts: Iterable<readonly [name: string, pieces: Iterable<string>]>,
): Generator<Uint8Array> {
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [part, pieces] of parts) {
    const name = Buffer.from(part);
    const { packed, size, crc } = pack(pieces);
    if (Math.max(size, offset + packed.length) >= 2 ** 32 - 2 ** 16) throw tooLarge();
    const versionFlagsMethodTime = fields([2, 20], [2, 0], [2, 8], [2, 0], [2, JANUARY_1980]);
    const sizes = fields([4, crc], [4, packed.length], [4, size], [2, name.length], [2, 0]);
    const local = Buffer.concat([fields([4, 0x04034b50]), versionFlagsMethodTime, sizes, name]);
    const position = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]);
    directory.push(
      Buffer.concat([fields([4, 0x02014b50], [2, 20]), versionFlagsMethodTime, sizes, position, name]),
    );
    yield local;
    yield packed;
    offset += local.length + packed.length;
  }
  const listed = Buffer.concat(directory);
  yield listed;
  yield fields(
    [4, 0x06054b50],
    [4, 0],
    [2, directory.length],
    [2, directory.length],
    [4, listed.length],
    [4, offset],
    [2, 0],
  );
}
