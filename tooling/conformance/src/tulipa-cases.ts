import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { readCorpusJson } from "./corpus";
import { completeEuropeanCase, copyTulipaCase } from "./corpus-files";

export interface TulipaCase {
  readonly folder: string;
  readonly objective: number | null;
  readonly tolerance: number | null;
  readonly variables?: number;
  readonly rollingHorizon?: {
    readonly step: number;
    readonly window: number;
    readonly relativeTolerance: number;
    readonly objectives: readonly number[];
  };
}

export function tulipaCases(): TulipaCase[] {
  return readCorpusJson("tulipa", "expected.json");
}

/** An empty folder that is removed after the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-tulipa-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copyOfCase(name: string): string {
  return copyTulipaCase(name, scratchFolder());
}

export function europeanCase(): string {
  return completeEuropeanCase(scratchFolder());
}
