import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Benchmark, medianSeconds } from "../benchmark";
import { COMMAND, duration, measureRun, node, peak } from "../command";
import { writeZonesStudy } from "../zones-study";

export const benchmark: Benchmark = async (scratch) => {
  const input = writeZonesStudy(scratch, { steps: 4380, zones: 6 });
  const sweep = "unit.farm0.existing=100,120,140,160,180,200,220,240";
  let count = 0;
  const batch = (jobs: number) => (): unknown =>
    node([
      COMMAND,
      "batch",
      input,
      "--sweep",
      sweep,
      "--jobs",
      `${jobs}`,
      "--out",
      join(scratch, `out-${count++}`),
    ]);
  const single = (): Promise<unknown> =>
    promisify(execFile)(process.execPath, [COMMAND, "run", input, "--out", join(scratch, `out-${count++}`)]);
  const pair = (): Promise<unknown> => Promise.all([single(), single()]);
  const [two, one, together, alone] = await medianSeconds([batch(2), batch(1), pair, single], 3);
  return [
    {
      work: "A batch of 8 solver-bound runs on 2 cores",
      unit: "× the speed of one at a time",
      value: one / two,
      target: { atLeast: 1.7 },
      detail: `${duration(two)} against ${duration(one)}; ${peak(measureRun(input))} a run`,
    },
    {
      work: "What the machine allows: two such runs as separate commands",
      unit: "× the speed of one at a time",
      value: (2 * alone) / together,
      detail: `${duration(together)} for both against ${duration(alone)} for one`,
    },
  ];
};
