import { dirname, relative, resolve, sep } from "node:path";
import { type Diagnostic, DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import type { ComparedRun, Comparison } from "@gridloom/report";
import type { TextOptions } from "@gridloom/tabular";
import type { WriteOptions } from "@gridloom/tabular/files";
import { readResults, resultFolderOf } from "../results/read-results";
import { writePage } from "./write-page";

export interface CompareOptions extends TextOptions, WriteOptions {
  /** The page to write. Without it, none is. */
  readonly out?: string;
  readonly title?: string;
}

export interface ComparedResults extends Comparison {
  readonly diagnostics: readonly Diagnostic[];
}

/** Each path from the folder that all share: `a/x/out` and `a/y/out` give `x/out` and `y/out`. */
function shortNames(folders: readonly string[]): string[] {
  const full = folders.map((folder) => resolve(folder));
  let shared = dirname(full[0]);
  const holdsAll = (): boolean =>
    full.every((path) => path.startsWith(shared.endsWith(sep) ? shared : shared + sep));
  while (!holdsAll() && shared !== dirname(shared)) shared = dirname(shared);
  return full.map((path) => relative(shared, path).replaceAll(sep, "/"));
}

function warnOfMismatches(runs: readonly ComparedRun[], diagnostics: DiagnosticList): void {
  let baseline: { name: string; periods: string } | undefined;
  for (const { name, totals } of runs) {
    if (totals?.status !== "optimal" && totals?.status !== "feasible") {
      diagnostics.warning("no-solution", `${quote(name)} has no solution to compare.`);
      continue;
    }
    const periods = totals.periods.join(", ");
    baseline ??= { name, periods };
    if (periods === baseline.periods) continue;
    const message = `${quote(name)} covers ${quote(periods)} and ${quote(baseline.name)} covers ${quote(baseline.periods)}.`;
    diagnostics.warning("different-periods", message, {
      hint: "Their total costs are not for the same time.",
    });
  }
}

/**
 * Finds what differs between result folders, and writes it as a page if asked. The first is the baseline.
 *
 * @example
 * const { runs, capacity } = await compare(["results/base", "results/dry"], { out: "compare.html" });
 */
export async function compare(
  paths: readonly string[],
  options: CompareOptions = {},
): Promise<ComparedResults> {
  if (paths.length < 2) throw new InputError("usage", "A comparison needs two or more result folders.");
  const { compareRuns, renderComparisonReport, totalsOf } = await import("@gridloom/report");
  const diagnostics = new DiagnosticList();
  const read = paths.flatMap((path) => {
    try {
      return { folder: resultFolderOf(path), totals: totalsOf(readResults(path, options)) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      diagnostics.addAll(error.diagnostics);
      return [];
    }
  });
  diagnostics.throwIfErrors();

  const runs = shortNames(read.map(({ folder }) => folder)).map((name, at) => ({
    name,
    totals: read[at].totals,
  }));
  warnOfMismatches(runs, diagnostics);
  if (options.out !== undefined)
    writePage(options.out, renderComparisonReport(runs, { title: options.title }), options);
  return { ...compareRuns(runs), diagnostics: diagnostics.toArray() };
}
