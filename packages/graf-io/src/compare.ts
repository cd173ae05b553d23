import { type GrafHeader, recordCount } from "./header";
import type { GrafReader } from "./reader";
import { describePosition } from "./record-index";

/** Values agree if they are within either tolerance. Both are 0 by default. */
export interface GrafTolerance {
  readonly absolute?: number;
  /** A share of the larger of the two values. */
  readonly relative?: number;
}

const COMPARED: readonly (readonly [keyof GrafHeader, string])[] = [
  ["hourly", "hourly flag"],
  ["stageType", "stage type"],
  ["initialStage", "initial stage"],
  ["initialYear", "initial year"],
  ["unit", "unit"],
  ["firstStage", "first stage"],
  ["stages", "number of stages"],
  ["scenarios", "number of scenarios"],
];

function headerDifferences(a: GrafHeader, b: GrafHeader): string[] {
  const pairs: [what: string, a: unknown, b: unknown][] = COMPARED.map(([field, what]) => [
    what,
    a[field],
    b[field],
  ]);
  const stage = a.blocks.findIndex((count, index) => count !== (b.blocks[index] ?? count));
  const agent = a.agents.findIndex((name, index) => name !== (b.agents[index] ?? name));
  pairs.push(
    [`number of blocks in stage ${a.firstStage + stage}`, a.blocks[stage], b.blocks[stage]],
    ["number of agents", a.agents.length, b.agents.length],
    [`name of agent ${agent + 1}`, a.agents[agent], b.agents[agent]],
  );
  return pairs
    .filter(([, one, other]) => one !== other)
    .map(([what, one, other]) => `The ${what} is ${JSON.stringify(one)} against ${JSON.stringify(other)}.`);
}

/**
 * How two files differ, in sentences: every difference of layout, or else the first differing value.
 * The list is empty if they agree. A CSV file is held to single precision when the other is binary.
 */
export function compareGraf(a: GrafReader, b: GrafReader, tolerance: GrafTolerance = {}): string[] {
  const differences = headerDifferences(a.header, b.header);
  if (differences.length > 0) return differences;
  const { absolute = 0, relative = 0 } = tolerance;
  const round = a.storage.form === "csv" && b.storage.form === "csv" ? Number : Math.fround;
  const agree = (x: number, y: number): boolean =>
    Object.is(round(x), round(y)) ||
    (Number.isFinite(x - y) &&
      Math.abs(x - y) <= Math.max(absolute, relative * Math.max(Math.abs(x), Math.abs(y))));
  const [one, other] = [a.cursor(), b.cursor()];
  for (let left = recordCount(a.header); left > 0; left--, one.next(), other.next()) {
    const agent = one.values.findIndex((value, index) => !agree(value, other.values[index]));
    if (agent < 0) continue;
    const name = JSON.stringify(a.header.agents[agent]);
    return [`At ${describePosition(one)}, ${name} is ${one.values[agent]} against ${other.values[agent]}.`];
  }
  return [];
}
