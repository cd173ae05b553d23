import type { Packed } from "./figure";

// Words from here up are NaNs that no value needs, so they can say "repeat the last word n times".
const REPEAT = 0xffc00000;
const LONGEST_RUN = 0x3fffff;
const NAN = 0x7fc00000;
const BYTES_A_CALL = 0x4000;

/** Single-precision numbers as base64, with runs of one value counted. */
export function packNumbers(values: ArrayLike<number>): Packed {
  const words = new Uint32Array(new Float32Array(values).buffer);
  let length = 0;
  for (let at = 0; at < words.length; ) {
    const word = words[at];
    let run = 1;
    while (words[at + run] === word && run < LONGEST_RUN) run++;
    words[length++] = word >= REPEAT ? NAN : word;
    if (run > 1) words[length++] = REPEAT + run - 1;
    at += run;
  }
  const bytes = new Uint8Array(words.buffer, 0, 4 * length);
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_A_CALL) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_A_CALL));
  }
  return btoa(binary);
}

export function unpackNumbers(packed: Packed, length: number): Float32Array {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const words = new Uint32Array(length);
  let at = 0;
  for (const word of new Uint32Array(bytes.buffer)) {
    if (word < REPEAT) words[at++] = word;
    else {
      words.fill(words[at - 1], at, at + word - REPEAT);
      at += word - REPEAT;
    }
  }
  return new Float32Array(words.buffer);
}
