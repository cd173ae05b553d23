import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { expect, onTestFinished } from "vitest";
import { createGraf, type GrafLayout, type GrafWriteOptions } from "../src";

/** Gives paths in a folder that is removed after the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "graf-io-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = "") => join(folder, name);
}

export function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error as InputError;
  }
  throw new Error("Expected a refusal.");
}

/** Each record shows where it stands: X = 10000 stage + 1000 scenario + block, Y = block, Z = 10 stage + scenario. */
export const xyz = (t: number, s: number, b: number) => [10000 * t + 1000 * s + b, b, 10 * t + s];

export function writeXyz(path: string, layout: Partial<GrafLayout> = {}, options: GrafWriteOptions = {}) {
  const base = { agents: ["X", "Y", "Z"], unit: "MW", stages: 3, scenarios: 2, initialYear: 2030 };
  using writer = createGraf(path, { ...base, blocks: layout.hourly ? undefined : 2, ...layout }, options);
  const { firstStage, scenarios, blocks } = writer.header;
  blocks.forEach((count, index) => {
    for (let s = 1; s <= scenarios; s++) {
      for (let b = 1; b <= count; b++) writer.write(xyz(firstStage + index, s, b), firstStage + index, s, b);
    }
  });
  return path;
}

/** Numbers become little-endian int32, and text becomes Latin-1. */
export function pack(...parts: (number | string)[]) {
  return Buffer.concat(
    parts.map((part) =>
      typeof part === "string" ? Buffer.from(part, "latin1") : Buffer.from(Int32Array.of(part).buffer),
    ),
  );
}

export const floats = (...values: number[]) => Buffer.from(Float32Array.from(values).buffer);
