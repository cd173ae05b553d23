import { resolve } from "node:path";
import { DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { FORMAT_TITLES, openFormat } from "../formats";
import { hashOf } from "../hash";
import { recognise } from "../recognise";
import { type BatchOptions, type BatchRun, SHARED_OPTIONS, type SharedOptions } from "./batch-types";

export type Job = Pick<BatchRun, "name" | "scenario" | "sweep">;

/** All that a worker needs, as JSON. Paths are absolute, because workers start elsewhere. */
export interface Plan {
  readonly input: string;
  readonly out: string;
  readonly options: SharedOptions;
  readonly force: boolean;
  readonly jobs: readonly Job[];
}

const MOST_RUNS = 100_000;
const LONGEST_NAME = 80;

/**
 * A folder name that is safe on every system. One that had to be changed gets a hash of the original,
 * so that a run keeps its folder whichever other runs are in the batch.
 */
function folderName(label: string, isAmbiguous: boolean): string {
  const safe = label
    .replace(/[^\w=+.-]+/g, "_")
    .replace(/^[.-]|\.$/g, "_")
    .slice(0, LONGEST_NAME);
  const isReserved = /^((con|prn|aux|nul|com\d|lpt\d)(\.|$)|(summary\.csv|compare\.html)$)/i.test(safe);
  if (safe === label && safe !== "" && !isReserved && !isAmbiguous) return safe;
  return `${isReserved ? "_" : ""}${safe}-${hashOf(label).slice(0, 6)}`;
}

async function chooseScenarios(input: string, options: BatchOptions): Promise<readonly (string | null)[]> {
  const name = await recognise(input);
  const format = await openFormat(name);
  const place = { file: input };
  if (!format.load)
    throw new InputError("not-a-model", `This is a ${FORMAT_TITLES[name]}, which holds no model to solve.`, {
      place,
    });
  const known = (await format.scenarios?.(input, options)) ?? [];
  const faults = new DiagnosticList();
  for (const scenario of options.scenarios ?? []) {
    if (known.includes(scenario)) continue;
    faults.error("unknown-scenario", `${quote(scenario)} is not a scenario.`, {
      place,
      hint: didYouMean(scenario, known),
    });
  }
  faults.throwIfErrors();
  if (options.scenarios?.length) return [...new Set(options.scenarios)];
  return known.length > 0 ? known : [null];
}

function crossSweeps(sweeps: NonNullable<BatchOptions["sweeps"]>, scenarios: number): Job["sweep"][] {
  const axes = Object.entries(sweeps).map(([path, values]) => ({ path, values: [...new Set(values)] }));
  const runs = axes.reduce((product, { values }) => product * values.length, scenarios);
  if (runs === 0) throw new InputError("empty-sweep", "A sweep needs at least one value.");
  if (runs > MOST_RUNS)
    throw new InputError("too-many-runs", `The batch has ${runs} runs; the limit is ${MOST_RUNS}.`);
  return axes.reduce<Job["sweep"][]>(
    (points, { path, values }) =>
      points.flatMap((point) => values.map((value) => ({ ...point, [path]: value }))),
    [{}],
  );
}

/** One job for each scenario and each combination of the sweeps' values. */
export async function planBatch(input: string, options: BatchOptions): Promise<Plan> {
  if (options.out === "") throw new InputError("bad-path", "The path to write to is empty.");
  const scenarios = await chooseScenarios(input, options);
  const points = crossSweeps(options.sweeps ?? {}, scenarios.length);
  const labelled = scenarios.flatMap((scenario) =>
    points.map((sweep) => {
      const parts = [
        ...(scenario === null ? [] : [scenario]),
        ...Object.entries(sweep).map(([path, value]) => `${path}=${value}`),
      ];
      return { scenario, sweep, label: parts.length > 0 ? parts.join("+") : "run" };
    }),
  );
  // Windows and macOS take names that differ only in case for one folder.
  const uses = new Map<string, number>();
  for (const { label } of labelled) uses.set(label.toLowerCase(), (uses.get(label.toLowerCase()) ?? 0) + 1);
  return {
    input: resolve(input),
    out: resolve(options.out),
    options: Object.fromEntries(SHARED_OPTIONS.map((name) => [name, options[name]])),
    force: options.force ?? false,
    jobs: labelled.map(({ label, ...job }) => ({
      ...job,
      name: folderName(label, uses.get(label.toLowerCase()) !== 1),
    })),
  };
}
