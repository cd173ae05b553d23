import { DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { stageAt, stagePeriod } from "./calendar";
import { lastStage } from "./header";
import { RecordIndex } from "./record-index";
import { type RecordSource, recordsInRun } from "./source";

function agentColumns({ header, file }: RecordSource, agents: readonly string[]): number[] {
  const faults = new DiagnosticList();
  // Reversed, so that the first of a repeated name wins.
  const known = new Map(header.agents.map((name, column) => [name, column] as const).reverse());
  if (agents.length === 0) faults.error("no-agents", "The list of agents is empty.", { place: { file } });
  const columns = agents.map((name) => {
    const column = known.get(name.trim());
    if (column === undefined) {
      const hint = didYouMean(name, header.agents);
      faults.error("unknown-agent", `${quote(name)} is not an agent.`, { place: { file }, hint });
    }
    return column ?? 0;
  });
  faults.throwIfErrors();
  return columns;
}

/** The same records with only these agents, in this order. */
export function withAgents(source: RecordSource, agents: readonly string[] | undefined): RecordSource {
  if (agents === undefined) return source;
  const columns = agentColumns(source, agents);
  const width = source.header.agents.length;
  const whole = new Float64Array(recordsInRun(width) * width);
  return {
    ...source,
    header: { ...source.header, agents: columns.map((column) => source.header.agents[column]) },
    read(first, target): void {
      for (let filled = 0; filled < target.length; ) {
        const run = whole.subarray(0, ((target.length - filled) / columns.length) * width);
        source.read(first + filled / columns.length, run);
        for (let start = 0; start < run.length; start += width) {
          for (const column of columns) target[filled++] = run[start + column];
        }
      }
    },
  };
}

/** The records from the stage that holds `date` on, with that stage as stage 1. */
export function startingAt(source: RecordSource, date: string | undefined): RecordSource {
  if (date === undefined) return source;
  const { header, file } = source;
  const stage = stageAt(header, date);
  if (stage < header.firstStage || stage > lastStage(header)) {
    throw new InputError(
      "date-outside-file",
      `${date} is in stage ${stage}, but the file has stages ${header.firstStage} to ${lastStage(header)}.`,
      { place: { file } },
    );
  }
  const skipped = new RecordIndex(header).locate(stage, 1, 1);
  const blocks = header.blocks.slice(stage - header.firstStage);
  const { year, period } = stagePeriod(header, stage);
  return {
    ...source,
    header: {
      ...header,
      firstStage: 1,
      stages: blocks.length,
      blocks,
      initialYear: year,
      initialStage: period,
    },
    read: (first, target) => source.read(first + skipped, target),
  };
}
