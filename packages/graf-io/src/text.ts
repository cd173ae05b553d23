import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import { decodeText } from "@gridloom/tabular";

export type WrittenEncoding = "latin1" | "utf-8";

const SPACE = 32;
let decoders: Record<"utf8" | "western", InstanceType<typeof TextDecoder>> | undefined;

function decodeEither(bytes: Uint8Array): string {
  decoders ??= { utf8: new TextDecoder(), western: new TextDecoder("windows-1252") };
  const text = decoders.utf8.decode(bytes);
  // Windows-1252 is Latin-1 with the euro sign and a few more. Some releases of Node know that only when streaming.
  return text.includes("\ufffd") ? decoders.western.decode(bytes, { stream: true }) : text;
}

/** A fixed-width field of a binary header, without its padding. */
export function decodeName(field: Uint8Array, encoding: string | undefined): string {
  const bytes = field.includes(0) ? field.map((byte) => byte || SPACE) : field;
  return (encoding === undefined ? decodeEither(bytes) : decodeText(bytes, { encoding })).trim();
}

export function isLatin1(text: string): boolean {
  return !/[\u0080-\u009f\u0100-\uffff]/.test(text);
}

export function encodeName(text: string, encoding: WrittenEncoding, faults: DiagnosticList): Uint8Array {
  if (text.includes("\0")) faults.error("unwritable-text", `${quote(text)} holds a zero character.`);
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding !== "latin1") {
    faults.error(
      "unknown-encoding",
      `Graf files are written in "latin1" or "utf-8", not ${quote(String(encoding))}.`,
    );
  } else if (!isLatin1(text)) {
    const hint = 'Change it, or set the encoding to "utf-8".';
    faults.error("unwritable-text", `${quote(text)} cannot be written in Latin-1.`, { hint });
  }
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
