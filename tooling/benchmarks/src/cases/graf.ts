import { closeSync, openSync, readFileSync, readSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { createGraf, openGraf, readGraf } from "@gridloom/graf-io";
import { type Benchmark, type Figure, medianSeconds } from "../benchmark";
import { duration, gridloom } from "../command";

const AGENTS = 50;
const STAGES = 12;
/** A year of hours for 50 agents is 1.752 MB, so these give 102 MB and 1 GB. */
const [SMALL, LARGE] = [58, 571];
const RANDOM_RECORDS = 10_000;

function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function writeSample(path: string, scenarios: number): void {
  const agents = Array.from({ length: AGENTS }, (_, index) => `Plant ${index + 1}`);
  const random = seededRandom();
  const pool = Float64Array.from({ length: 10_000 + AGENTS }, () => 1000 * random());
  const writer = createGraf(path, { agents, unit: "MW", stages: STAGES, scenarios, hourly: true });
  writer.header.blocks.forEach((blocks, stage) => {
    for (let record = 0; record < scenarios * blocks; record++) {
      const start = Math.floor(10_000 * random());
      writer.write(
        pool.subarray(start, start + AGENTS),
        stage + 1,
        Math.floor(record / blocks) + 1,
        (record % blocks) + 1,
      );
    }
  });
  writer.close();
}

function ratio(work: string, unit: string, [ours, baseline]: number[], atMost: number): Figure {
  const detail = `${(1000 * ours).toFixed(1)} ms against ${(1000 * baseline).toFixed(1)} ms`;
  return { work, unit, value: ours / baseline, target: { atMost }, detail };
}

async function wholeRead(body: string): Promise<Figure> {
  const seconds = await medianSeconds([() => readGraf(body), () => readFileSync(body)], 11);
  return ratio("Read a 100 MB Graf file whole", "× fs.readFileSync", seconds, 1.3);
}

async function randomReads(body: string): Promise<Figure> {
  using reader = openGraf(body);
  const { blocks, scenarios } = reader.header;
  const random = seededRandom();
  const records = Array.from({ length: RANDOM_RECORDS }, () => {
    const stage = Math.floor(STAGES * random());
    const [scenario, block] = [Math.floor(scenarios * random()), Math.floor(blocks[stage] * random())];
    const before = scenarios * blocks.slice(0, stage).reduce((sum, count) => sum + count, 0);
    return {
      stage: stage + 1,
      scenario: scenario + 1,
      block: block + 1,
      byte: 4 * AGENTS * (before + scenario * blocks[stage] + block),
    };
  });
  const descriptor = openSync(body, "r");
  const [values, bytes] = [new Float64Array(AGENTS), Buffer.alloc(4 * AGENTS)];
  const ours = (): void => {
    for (const { stage, scenario, block } of records) reader.read(stage, scenario, block, values);
  };
  const bare = (): void => {
    for (const { byte } of records) readSync(descriptor, bytes, 0, bytes.length, byte);
  };
  const seconds = await medianSeconds([ours, bare], 31);
  closeSync(descriptor);
  return ratio("Read 10,000 random Graf records", "× fs.readSync", seconds, 1.5);
}

/** In a process of its own, whose peak is that of the built command alone. */
function conversion(scratch: string): Figure {
  const [from, to] = [join(scratch, "large.dat"), join(scratch, "large.csv")];
  writeSample(from, LARGE);
  const { seconds, megabytes } = gridloom("convert", from, to);
  const detail = `${(statSync(to).size / 1e9).toFixed(1)} GB written in ${duration(seconds)}`;
  for (const file of [from, to]) rmSync(file);
  return {
    work: "Convert a 1 GB Graf file to CSV",
    unit: "MB peak",
    value: megabytes,
    target: { atMost: 200 },
    detail,
  };
}

export const benchmark: Benchmark = async (scratch) => {
  const converted = conversion(scratch);
  const body = join(scratch, "small.bin");
  writeSample(body, SMALL);
  return [await wholeRead(body), await randomReads(body), converted];
};
