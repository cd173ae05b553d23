// The program that runs a batch's jobs. Locally it is sent one job after another; on Slurm it is
// given a plan file and an offset, and runs the job of its array task.
import { readFileSync } from "node:fs";
import { defaultSolver } from "@gridloom/solver";
import type { Plan } from "./plan";
import { runJob } from "./run-job";

/** Exiting, unlike dying of a signal, removes unfinished files and kills an outside solver. */
function stop(): never {
  process.exit(130);
}

function fail(error: unknown): never {
  process.stderr.write(`${error instanceof Error ? error.message : error}\n`);
  process.exit(3);
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
defaultSolver();

if (process.send) {
  process.on("disconnect", stop);
  process.on("message", (plan: Plan) => runJob(plan, plan.jobs[0]).then(() => process.send?.("done"), fail));
} else {
  const [planFile, offset] = process.argv.slice(2);
  const plan = JSON.parse(readFileSync(planFile, "utf8")) as Plan;
  runJob(plan, plan.jobs[Number(offset) + Number(process.env.SLURM_ARRAY_TASK_ID)]).catch(fail);
}
