import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { RunRecord } from "@gridloom/runner";
import { median } from "./benchmark";

export const COMMAND = fileURLToPath(new URL("../../../apps/cli/dist/gridloom.js", import.meta.url));
const REPORT_PEAK = fileURLToPath(new URL("report-peak.cjs", import.meta.url));

export interface Measured {
  /** Of the whole process. */
  readonly seconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs Node to its end, and throws unless it succeeds. */
export function node(nodeArguments: readonly string[]): Measured {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, nodeArguments, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${nodeArguments.join(" ")} ended with ${status}:\n${output[2]}`);
  return { seconds, megabytes: Number(output[3]) / 1e6, stdout: output[1] ?? "" };
}

/** The built command, with its peak memory. */
export function gridloom(...argv: string[]): Measured {
  return node(["--require", REPORT_PEAK, COMMAND, ...argv]);
}

export interface MeasuredRun extends Measured {
  readonly record: RunRecord;
  /** All of the process's time that is not in the solver. */
  readonly outsideSolver: number;
}

export function measureRun(...argv: string[]): MeasuredRun {
  const measured = gridloom("run", ...argv, "--json");
  const record = JSON.parse(measured.stdout) as RunRecord;
  return { ...measured, record, outsideSolver: measured.seconds - record.seconds.solve };
}

/** The run whose `figure` is the median of an odd number of them. */
export function medianRun<T>(rounds: number, run: () => T, figure: (result: T) => number): T {
  const runs = Array.from({ length: rounds }, run);
  const middle = median(runs.map(figure));
  return runs.find((result) => figure(result) === middle) ?? runs[0];
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function peak({ megabytes }: Pick<Measured, "megabytes">): string {
  return `${Math.round(megabytes)} MB`;
}
