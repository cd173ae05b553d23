import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { checkDatabase } from "@gridloom/sqlite-db";
import { openStudy, type Study } from "@gridloom/study";
import { type Table, tableFromRows } from "@gridloom/tabular";
import { checkScenarios, unusedAlternatives } from "../check-scenarios";
import type { Contents, InputFormat, ReadOptions } from "../input-format";

const READ_ONLY = { readOnly: true };

function runTable(study: Study): Table {
  const rows = study.runs().map(({ id, saved, scenario, status, totalCost, inputHash, options }) => [
    id,
    saved,
    scenario,
    status,
    totalCost,
    inputHash.slice(0, 8),
    Object.entries(options)
      .map((pair) => pair.join("="))
      .join(" ") || null,
  ]);
  return tableFromRows(
    "runs",
    ["run", "saved_utc", "scenario", "status", "total_cost", "input", "options"],
    rows,
  );
}

async function modelContents(study: Study, options: ReadOptions): Promise<Contents> {
  const variants = { scenarios: study.scenarios(), alternatives: study.alternatives() };
  if (options.scenario === undefined && variants.scenarios.length + variants.alternatives.length > 0)
    return (await import("../describe-network")).describeVariants(variants);
  const read = await study.readModel(options);
  if (read.formulation === "network")
    return (await import("../describe-network")).describeNetwork(read, options);
  return { ...(await import("../graph-contents")).graphContents(read.model), diagnostics: read.diagnostics };
}

async function faultsOf(study: Study, options: ReadOptions): Promise<readonly Diagnostic[]> {
  try {
    const read = await study.readModel(options);
    if (read.formulation === "graph") return read.diagnostics;
    return (await import("../describe-network")).planScenario(read, options).diagnostics;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}

async function modelFaults(path: string, study: Study, options: ReadOptions): Promise<readonly Diagnostic[]> {
  const scenarios = study.scenarios();
  if (options.scenario !== undefined || scenarios.length === 0) return faultsOf(study, options);
  const faults = new Map<string, readonly Diagnostic[]>();
  for (const { name } of scenarios) faults.set(name, await faultsOf(study, { ...options, scenario: name }));
  return [
    ...checkScenarios([...faults.keys()], (name) => faults.get(name) ?? []),
    ...unusedAlternatives(path, { scenarios, alternatives: study.alternatives() }),
  ];
}

export const format: InputFormat = {
  async info(path, options) {
    using study = openStudy(path, READ_ONLY);
    const { facts, tables, diagnostics } = await modelContents(study, options);
    const runs = runTable(study);
    return {
      facts: { formulation: study.formulation, ...facts, savedRuns: runs.columns[0].values.length },
      tables: [...tables, runs],
      diagnostics,
    };
  },

  async check(path, options) {
    using study = openStudy(path, READ_ONLY);
    const ofFile = checkDatabase(path, { strict: options.strict });
    if (ofFile.some(({ code }) => code === "damaged-database")) return ofFile;
    return [...ofFile, ...(await modelFaults(path, study, options))];
  },

  async load(path, options) {
    using study = openStudy(path, READ_ONLY);
    return await study.readModel(options);
  },

  async scenarios(path) {
    using study = openStudy(path, READ_ONLY);
    return study.scenarios().map(({ name }) => name);
  },

  async networkStudy(path) {
    using study = openStudy(path, READ_ONLY);
    const content = await study.readContent();
    if (content.formulation === "network") return content;
    throw new InputError("not-convertible", "This study holds assets and flows, not nodes and units.", {
      place: { file: path },
      hint: "--format tulipa writes it as a Tulipa folder.",
    });
  },
};
