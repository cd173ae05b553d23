import { type Diagnostic, DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import {
  type GrafHeader,
  type GrafReader,
  type GrafSummary,
  type GrafTable,
  inspectGraf,
  openGrafAsync,
  stageDate,
} from "@gridloom/graf-io";
import { tableFromRows } from "@gridloom/tabular";
import type { Contents, InputFormat, ReadOptions } from "../input-format";

/** Only the text options, as `agents` and the like mean something else to a conversion. */
function open(path: string, { encoding, decimal }: ReadOptions): Promise<GrafReader> {
  return openGrafAsync(path, { encoding, decimal });
}

/** A header is often passed round without its gigabytes of body, and still says what they hold. */
async function summarise(path: string, options: ReadOptions): Promise<GrafSummary> {
  try {
    using reader = await open(path, options);
    return reader;
  } catch (error) {
    if (!(error instanceof InputError && error.code === "file-not-found" && /\.hdr$/i.test(path)))
      throw error;
    const summary = inspectGraf(path, { encoding: options.encoding });
    return {
      ...summary,
      diagnostics: [...summary.diagnostics, { ...error.diagnostics[0], severity: "warning" }],
    };
  }
}

function dayOf(header: GrafHeader, stage: number): string | null {
  try {
    return stageDate(header, stage).slice(0, 10);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function info(path: string, options: ReadOptions): Promise<Contents> {
  const { header, storage, diagnostics } = await summarise(path, options);
  const { agents, blocks, firstStage, stages, scenarios } = header;
  const lastStage = firstStage + stages - 1;
  const facts = {
    form: storage.form,
    ...(storage.form !== "csv" && { version: storage.version }),
    ...(header.title !== null && { title: header.title }),
    unit: header.unit,
    stageType: header.stageType,
    stages,
    firstStage,
    lastStage,
    firstStageStarts: dayOf(header, firstStage),
    lastStageStarts: dayOf(header, lastStage),
    scenarios,
    fewestBlocks: blocks.reduce((fewest, count) => Math.min(fewest, count)),
    mostBlocks: blocks.reduce((most, count) => Math.max(most, count)),
    hourly: header.hourly,
    ...(header.hourly && { stepsPerHour: header.stepsPerHour }),
    records: scenarios * blocks.reduce((sum, count) => sum + count),
    agents: agents.length,
  };
  const names = tableFromRows(
    "agents",
    ["position", "name"],
    agents.map((name, index) => [index + 1, name]),
  );
  return { facts, tables: [names], diagnostics };
}

function checkHeader(header: GrafHeader, file: string, faults: DiagnosticList): void {
  const seen = new Set<string>();
  for (const name of header.agents) {
    if (seen.has(name))
      faults.warning(
        "repeated-agent",
        `The agent ${quote(name)} is repeated; its name selects only the first.`,
        { place: { file } },
      );
    seen.add(name);
  }
  if (dayOf(header, header.firstStage) === null) {
    const { stageType, initialStage, initialYear } = header;
    faults.warning(
      "no-calendar",
      `Stages have no dates: their type is ${stageType}, from period ${initialStage} of the year ${initialYear}.`,
      { place: { file } },
    );
  }
}

/** Reports the first value of each agent that is not finite. */
function checkValues(
  { columns }: GrafTable,
  reported: Set<string>,
  file: string,
  faults: DiagnosticList,
): void {
  const [stage, scenario, block, ...agents] = columns;
  for (const { name, values } of agents) {
    let row = reported.has(name) ? values.length : 0;
    while (row < values.length && Number.isFinite(values[row])) row++;
    if (row === values.length) continue;
    reported.add(name);
    const where = `stage ${stage.values[row]}, scenario ${scenario.values[row]}, block ${block.values[row]}`;
    faults.warning("not-finite", `It is ${values[row]}, first at ${where}.`, {
      place: { file, column: name },
    });
  }
}

async function check(path: string, options: ReadOptions): Promise<readonly Diagnostic[]> {
  using reader = await open(path, options);
  const faults = new DiagnosticList();
  const reported = new Set<string>();
  faults.addAll(reader.diagnostics);
  checkHeader(reader.header, path, faults);
  for await (const part of reader.tables()) checkValues(part, reported, path, faults);
  return faults.toArray();
}

export const format: InputFormat = { info, check };
