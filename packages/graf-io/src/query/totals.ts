import { InputError, quote } from "@gridloom/diagnostics";
import { stagePeriod } from "../calendar";
import { blocksInRun, type View } from "./view";

const ONE_BLOCK = [1];

/** Stage 1 of a yearly view is the year of the file's stage 1. */
function stagesByYear({ origin, stages, file }: View): Map<number, number[]> {
  if (origin.stageType === "unknown" || origin.stageType === "decade") {
    throw new InputError(
      "no-calendar",
      `Stages of the type "${origin.stageType}" cannot be added up by year.`,
      {
        place: { file },
      },
    );
  }
  const years = new Map<number, number[]>();
  for (const stage of stages) {
    const year = stagePeriod(origin, stage).year - origin.initialYear + 1;
    const members = years.get(year) ?? [];
    members.push(stage);
    years.set(year, members);
  }
  return years;
}

/** Adds up the blocks of each stage, or all blocks and stages of each year. */
export function totalsView(inner: View, by: "stage" | "year"): View {
  if (by !== "stage" && by !== "year") {
    throw new InputError("unknown-total", `Totals are by "stage" or by "year", not by ${quote(String(by))}.`);
  }
  const years = by === "year" ? stagesByYear(inner) : null;
  const width = inner.agents.length;
  const most = blocksInRun(inner);
  const buffer = new Float64Array(most * width);

  function addStage(stage: number, scenario: number, sums: Float64Array): void {
    const blocks = inner.blocksOf(stage).length;
    for (let first = 0; first < blocks; first += most) {
      const run = buffer.subarray(0, Math.min(most, blocks - first) * width);
      inner.read(stage, scenario, first, run);
      for (let start = 0; start < run.length; start += width) {
        for (let agent = 0; agent < width; agent++) sums[agent] += run[start + agent];
      }
    }
  }

  const origin = { ...inner.origin, hourly: false, stepsPerHour: null, variesByBlock: 0 };
  return {
    ...inner,
    origin: years ? { ...origin, stageType: "year", initialStage: 1 } : origin,
    stages: years ? [...years.keys()] : inner.stages,
    keys: [by, "scenario"],
    blocksOf: () => ONE_BLOCK,
    read(stage, scenario, _first, target): void {
      target.fill(0);
      for (const member of years?.get(stage) ?? [stage]) addStage(member, scenario, target);
    },
  };
}
