import { InputError, quote } from "@gridloom/diagnostics";
import type { ReadOptions } from "./options";

export interface DecodeOptions extends Pick<ReadOptions, "encoding" | "diagnostics"> {
  /** The name to give in messages. */
  readonly file?: string;
}

type Decoder = InstanceType<typeof TextDecoder>;

const SAMPLE_BYTES = 4096;
const ENCODING_HINT = "Save it as UTF-8, or name its encoding with --encoding (the option `encoding`).";
const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * Turns a text file's bytes into text: UTF-8, UTF-16 with or without a byte-order mark, the given
 * encoding, or else Windows-1252 with a warning.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return new ChunkDecoder(options).decode(bytes, true);
}

/** Decodes a file piece by piece. The first piece must be long enough to show the encoding. */
export class ChunkDecoder {
  readonly #options: DecodeOptions;
  #decoder: Decoder | null = null;
  /** UTF-8 is only assumed, and nothing but ASCII has been seen. */
  #undecided = false;
  /** The start of a character that the last piece cut, while undecided. */
  #held: Uint8Array = new Uint8Array(0);

  constructor(options: DecodeOptions) {
    this.#options = options;
  }

  decode(bytes: Uint8Array, last: boolean): string {
    const first = this.#decoder === null;
    this.#decoder ??= this.#choose(bytes);
    let text: string;
    try {
      text = run(this.#decoder, bytes, last, first);
    } catch {
      if (!this.#undecided) throw this.#refusal(`The file is not valid ${this.#decoder.encoding} text.`);
      return this.#checked(this.#fallBack(joinBytes(this.#held, bytes), last));
    }
    if (this.#undecided && !last) {
      this.#undecided = !NOT_ASCII.test(text);
      this.#held = joinBytes(this.#held, bytes.subarray(-3)).slice(-3);
      this.#held = this.#held.filter((byte) => byte > 0x7f);
    }
    return this.#checked(text);
  }

  #choose(bytes: Uint8Array): Decoder {
    const [a, b, c, d] = bytes;
    if (a === 0x50 && b === 0x4b && c === 3 && d === 4) {
      throw this.#refusal("This is a workbook or a ZIP archive, not text.", "Save it as CSV.");
    }
    if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)) {
      throw this.#refusal("UTF-32 text is not supported.", "Save it as UTF-8.");
    }
    const given = this.#options.encoding === undefined ? null : decoderFor(this.#options.encoding);
    const shown = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
    this.#undecided = shown === null && given === null;
    return shown === null && given !== null ? given : decoderFor(shown ?? "utf-8");
  }

  #fallBack(bytes: Uint8Array, last: boolean): string {
    if (holdsUtf8Words(bytes)) throw this.#refusal("The file mixes UTF-8 with another encoding.");
    this.#undecided = false;
    this.#decoder = decoderFor("windows-1252");
    const text = run(this.#decoder, bytes, last, false);
    const at = Math.max(0, text.search(NOT_ASCII));
    const sample = text.slice(Math.max(0, at - 12), at + 12);
    const word = sample.split(/[\r\n,;\t"]/).find((part) => NOT_ASCII.test(part)) ?? sample;
    this.#options.diagnostics?.warning(
      "assumed-encoding",
      `The file is not UTF-8, so it was read as Windows-1252, which gives ${quote(word)}.`,
      {
        place: this.#place(),
        hint: "If that is wrong, name the encoding with --encoding (the option `encoding`).",
      },
    );
    return text;
  }

  #checked(text: string): string {
    if (text.includes("\0")) throw this.#refusal("The file holds zero bytes, so it is not text.");
    return text;
  }

  #place(): { file: string } | undefined {
    return this.#options.file === undefined ? undefined : { file: this.#options.file };
  }

  #refusal(message: string, hint = ENCODING_HINT): InputError {
    return new InputError("not-text", message, { place: this.#place(), hint });
  }
}

function run(decoder: Decoder, bytes: Uint8Array, last: boolean, first: boolean): string {
  // Node's one-call path is much faster for UTF-8, but some releases read Windows-1252 as Latin-1 on it.
  if (first && last && decoder.encoding === "utf-8") return decoder.decode(bytes);
  const text = decoder.decode(bytes, { stream: true });
  return last ? text + decoder.decode() : text;
}

function decoderFor(encoding: string): Decoder {
  const label = encoding.replace(/^latin-1$/i, "latin1").replace(/^cp932$/i, "shift_jis");
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new InputError("unknown-encoding", `${quote(encoding)} is not a known encoding.`, {
      hint: "Examples are utf-8, utf-16le, windows-1250, windows-1252, macintosh and shift_jis.",
    });
  }
}

function markedEncoding([a, b, c]: Uint8Array): string | null {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  return a === 0xfe && b === 0xff ? "utf-16be" : null;
}

/** Digits and delimiters in UTF-16 have a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return null;
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 10) return null;
  return odd > 4 * even ? "utf-16le" : even > 4 * odd ? "utf-16be" : null;
}

/** Whether accented Latin letters appear in their UTF-8 form, which Windows-1252 would garble. */
function holdsUtf8Words(bytes: Uint8Array): boolean {
  let asUtf8 = 0;
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    high++;
    if (bytes[at] === 0xc3 && bytes[at + 1] >> 6 === 2) asUtf8 += 2;
  }
  return asUtf8 * 4 >= high && asUtf8 > 0;
}

export function joinBytes(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const joined = new Uint8Array(a.length + b.length);
  joined.set(a);
  joined.set(b, a.length);
  return joined;
}
