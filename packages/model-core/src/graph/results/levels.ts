import type { Series } from "../equations/series";

/** A level at the end of each step, on a straight line between the ends of its blocks. */
export function interpolatedLevels(
  level: Series,
  values: Float64Array,
  initial: number | null,
): Float64Array {
  const steps = new Float64Array(level.partition.last.end);
  for (const block of level.partition.blocks) {
    const from = block.index === 0 && initial !== null ? initial : values[level.before(block)];
    const to = values[level.at(block)];
    for (let j = 1; j < block.length; j++)
      steps[block.start + j - 2] = from + ((to - from) * j) / block.length;
    steps[block.end - 1] = to;
  }
  return steps;
}
