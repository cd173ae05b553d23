import type { Diagnostic } from "@gridloom/diagnostics";
import { type BatchOptions, type BatchRun, type BatchStatus, batch } from "@gridloom/runner";
import { tableFromRows } from "@gridloom/tabular";
import { type Context, EXIT, type Outcome } from "../outcome";
import { counted } from "../output/numbers";
import { formatTable } from "../output/text-table";
import { type SolveFlags, solveOptionsOf } from "./solve-flags";

interface BatchFlags
  extends SolveFlags,
    Pick<BatchOptions, "out" | "jobs" | "executor" | "collect" | "force"> {
  readonly scenario?: readonly string[];
  readonly sweep?: BatchOptions["sweeps"];
  readonly partition?: string;
  readonly time?: string;
  readonly memory?: string;
  readonly sbatch?: readonly string[];
  readonly wait: boolean;
}

const EXIT_CODES: Record<BatchStatus, number> = {
  optimal: EXIT.done,
  feasible: EXIT.done,
  built: EXIT.done,
  queued: EXIT.done,
  infeasible: EXIT.noSolution,
  unbounded: EXIT.noSolution,
  limit: EXIT.noSolution,
  "not-run": EXIT.noSolution,
  error: EXIT.badInput,
  failed: EXIT.failure,
};

const MOST_ROWS = 50;

/** A fault that many runs share, such as a misspelt sweep, is said once. */
function failuresOf(runs: readonly BatchRun[]): Diagnostic[] {
  const byMessage = new Map<string, BatchRun[]>();
  for (const run of runs) {
    if (run.message !== null) byMessage.set(run.message, [...(byMessage.get(run.message) ?? []), run]);
  }
  return [...byMessage].map(([message, [first, ...others]]) => ({
    severity: "error",
    code: `run-${first.status}`,
    message,
    place: { entity: `run ${first.name}${others.length > 0 ? ` and ${others.length} more` : ""}` },
  }));
}

function tally(runs: readonly BatchRun[]): string {
  const statuses = [...new Set(runs.map(({ status }) => status))];
  const counts = statuses.map(
    (wanted) => `${runs.filter(({ status }) => status === wanted).length} ${wanted}`,
  );
  const skipped = runs.filter((run) => run.skipped).length;
  return `${counted(runs.length, "run")}: ${counts.join(", ")}${skipped > 0 ? ` (${skipped} had already finished)` : ""}`;
}

export async function batchAction(input: string, flags: BatchFlags, context: Context): Promise<Outcome> {
  const { partition, time, memory, sbatch, wait } = flags;
  const { runs, files } = await batch(input, {
    ...flags,
    ...solveOptionsOf(flags),
    scenarios: flags.scenario,
    sweeps: flags.sweep,
    slurm: { partition, time, memory, arguments: sbatch, wait },
    onProgress: ({ name, done, total }) => context.progress(name, done, total),
  });
  const table = tableFromRows(
    "runs",
    ["run", "status", "total_cost"],
    runs.map(({ name, status, totalCost }) => [name, status, totalCost]),
  );
  const worst = runs.reduce((found, run) =>
    EXIT_CODES[run.status] > EXIT_CODES[found.status] ? run : found,
  );
  const exitCode = EXIT_CODES[worst.status];
  const isQueued = runs.some(({ status }) => status === "queued");
  const lines = [
    formatTable(table, { mostRows: MOST_ROWS }),
    "",
    tally(runs),
    `Wrote ${files.join(" and ")}`,
  ];
  if (isQueued) lines.push("Run this again with --collect to gather the queued runs.");
  return {
    text: lines.join("\n"),
    json: { status: exitCode !== EXIT.done ? "incomplete" : isQueued ? "queued" : "ok", runs, files },
    diagnostics: failuresOf(runs),
    exitCode,
  };
}
