import { readFileSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeGraf } from "../src/bytes";
import { pack, scratch, writeXyz } from "./support";

const numRuns = Number(process.env.MUTATION_RUNS ?? 600);
const pieces = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(0, 1, -1, 999_999, 1_000_000, 2 ** 31 - 1, -(2 ** 31)).map((word) => pack(word)),
  fc.constantFrom(",", "\n", '"', ";", "999999", "-", "1e400", "NaN", ".").map((text) => pack(text)),
);
const edits = fc.array(fc.tuple(fc.nat(400), pieces, fc.boolean()), { minLength: 1, maxLength: 3 });

it.each([
  ["a.hdr", {}],
  ["a.hdr", { dialect: "zero-marker" }],
  ["a.dat", {}],
  ["a.dat", { version: 1 }],
  ["a.csv", {}],
] as const)("gives values or a clean error for a damaged %s %j", (name, options) => {
  const at = scratch();
  const original = readFileSync(writeXyz(at(name), { title: "Load" }, options));
  const body = name === "a.hdr" ? readFileSync(at("a.bin")) : null;
  const outcomes = new Set<string>();
  const property = fc.property(edits, (changes) => {
    const bytes = changes.reduce((sofar, [position, piece, overwrite]) => {
      const start = position % sofar.length;
      return Buffer.concat([
        sofar.subarray(0, start),
        piece,
        sofar.subarray(start + (overwrite ? piece.length : 1)),
      ]);
    }, original);
    try {
      const reader = decodeGraf(body ? { header: bytes, body } : bytes);
      // Nothing may be allocated that the file does not hold.
      if (reader.readAll().values.length > bytes.length + (body?.length ?? 0))
        throw new Error("Too many values.");
      reader.table({ total: "year", statistics: ["median"], dates: true });
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, { seed: 7, numRuns });
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
});
