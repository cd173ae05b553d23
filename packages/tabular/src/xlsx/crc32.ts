import zlib from "node:zlib";

let table: Int32Array | undefined;

function remainder(byte: number): number {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
}

/** Node has its own only from 20.15. */
export function crc32(bytes: Uint8Array, soFar = 0): number {
  if (typeof zlib.crc32 === "function") return zlib.crc32(bytes, soFar);
  table ??= Int32Array.from({ length: 256 }, (_, byte) => remainder(byte));
  let crc = ~soFar;
  for (const byte of bytes) crc = table[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
