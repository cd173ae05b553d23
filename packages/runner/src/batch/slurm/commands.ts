import { execFile } from "node:child_process";
import { GridloomError } from "@gridloom/diagnostics";

/** Runs one of Slurm's programs, with no shell, and returns what it printed. */
export function slurm(program: string, programArguments: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, programArguments, { maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      reject(
        error.code === "ENOENT"
          ? new GridloomError("slurm-not-found", `Slurm's ${program} is not on PATH.`, {
              hint: "Run this on the cluster's login node.",
            })
          : new GridloomError("slurm-failed", `${program} failed: ${stderr.trim() || error.message}`),
      );
    });
  });
}

const DEFAULT_ARRAY_SIZE = 1001;

/** The most tasks that the cluster takes in one job array. */
export async function arrayLimit(): Promise<number> {
  const settings = await slurm("scontrol", ["show", "config"]);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(settings)?.[1] ?? DEFAULT_ARRAY_SIZE);
  if (size === 0) throw new GridloomError("slurm-failed", "This cluster has job arrays turned off.");
  return Math.min(size, Number(/max_array_tasks=(\d+)/.exec(settings)?.[1] ?? Infinity));
}

/** The states in which a task has ended for good. */
const ENDED =
  /^(COMPLETED|CANCELLED|FAILED|TIMEOUT|NODE_FAIL|PREEMPTED|BOOT_FAIL|DEADLINE|OUT_OF_MEMORY|REVOKED)/;

export function isActive(state: string | undefined): boolean {
  return state !== undefined && !ENDED.test(state);
}

/** The state of each of this user's array tasks that Slurm still remembers, by `job_task`. */
export async function taskStates(): Promise<Map<string, string>> {
  // Asking by job id would be an error once Slurm has forgotten a job.
  const lines = await slurm("squeue", [
    "--noheader",
    "--array",
    "--all",
    "--me",
    "--states=all",
    "--format=%F_%K %T",
  ]);
  return new Map(lines.split("\n").map((line) => line.trim().split(" ") as [string, string]));
}
