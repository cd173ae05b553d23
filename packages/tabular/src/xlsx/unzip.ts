import { inflateRawSync } from "node:zlib";
import { InputError, type Place } from "@gridloom/diagnostics";
import { crc32 } from "./crc32";
import { damaged, tooLarge } from "./damage";

interface Entry {
  readonly stored: boolean;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const MIB = 2 ** 20;
const LARGEST_PART = 400 * MIB;
/** Real sheets unpack to between 5 and 50 times their size. */
const HIGHEST_RATIO = 200;
const ALWAYS_ALLOWED = 16 * MIB;
const IN_ZIP64 = 0xffffffff;

/** The parts of a ZIP archive. Sizes are checked before anything is unpacked, and enforced while it is. */
export class ZipArchive {
  readonly #bytes: Buffer;
  readonly #place: Place;
  readonly #entries = new Map<string, Entry>();

  constructor(bytes: Uint8Array, place: Place) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#place = place;
    this.#checkSignature();
    try {
      this.#readDirectory();
    } catch (error) {
      throw error instanceof RangeError ? damaged(place, "its list of parts is cut short") : error;
    }
    const total = [...this.#entries.values()].reduce((sum, { size }) => sum + size, 0);
    if (total > ALWAYS_ALLOWED && total > HIGHEST_RATIO * bytes.length) {
      throw tooLarge(
        place,
        `it unpacks to ${Math.round(total / MIB)} MiB, over ${HIGHEST_RATIO} times its size`,
      );
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  read(name: string): Buffer {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) throw damaged(this.#place, `its part ${name} is missing`);
    if (entry.size > LARGEST_PART) {
      throw tooLarge(this.#place, `its part ${name} unpacks to more than ${LARGEST_PART / MIB} MiB`);
    }
    const content = this.#unpack(entry);
    if (content === null || crc32(content) !== entry.crc) {
      throw damaged(this.#place, `its part ${name} cannot be unpacked`);
    }
    return content;
  }

  #unpack({ offset, packedSize, size, stored }: Entry): Buffer | null {
    try {
      const start =
        offset + 30 + this.#bytes.readUInt16LE(offset + 26) + this.#bytes.readUInt16LE(offset + 28);
      const packed = this.#bytes.subarray(start, start + packedSize);
      return stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
    } catch {
      return null;
    }
  }

  #checkSignature(): void {
    const signature = this.#bytes.toString("hex", 0, 4);
    if (signature.startsWith("504b")) return;
    const found =
      signature === "d0cf11e0" ? "an old .xls workbook, or one with a password" : "not a workbook";
    throw new InputError("not-a-workbook", `This is ${found}.`, {
      place: this.#place,
      hint: "Save it as .xlsx, without a password.",
    });
  }

  #readDirectory(): void {
    const bytes = this.#bytes;
    const end = bytes.lastIndexOf("PK\x05\x06", undefined, "latin1");
    if (end < 0) throw damaged(this.#place, "its end is missing");
    let at = bytes.readUInt32LE(end + 16);
    if (at === IN_ZIP64) at = this.#uint64(this.#uint64(end - 12) + 48);
    while (bytes.readUInt32LE(at) === 0x02014b50) {
      const extra = at + 46 + bytes.readUInt16LE(at + 28);
      const extraEnd = extra + bytes.readUInt16LE(at + 30);
      const narrow = [24, 20, 42].map((field) => bytes.readUInt32LE(at + field));
      const [size, packedSize, offset] = this.#widen(narrow, extra, extraEnd);
      const name = bytes
        .toString("utf8", at + 46, extra)
        .replaceAll("\\", "/")
        .toLowerCase();
      const stored = bytes.readUInt16LE(at + 10) === 0;
      this.#entries.set(name, { stored, crc: bytes.readUInt32LE(at + 16), size, packedSize, offset });
      if (this.#entries.size > 0xffff) throw tooLarge(this.#place, "it has more than 65,535 parts");
      at = extraEnd + bytes.readUInt16LE(at + 32);
    }
  }

  /** Programs that stream a workbook put its sizes in a ZIP64 extra field, however small they are. */
  #widen(fields: number[], start: number, end: number): number[] {
    for (let at = start; at + 4 <= end; at += 4 + this.#bytes.readUInt16LE(at + 2)) {
      if (this.#bytes.readUInt16LE(at) !== 1) continue;
      let taken = 0;
      return fields.map((field) => (field === IN_ZIP64 ? this.#uint64(at + 4 + 8 * taken++) : field));
    }
    return fields;
  }

  #uint64(at: number): number {
    return Number(this.#bytes.readBigUInt64LE(at));
  }
}
