import { basename, join } from "node:path";
import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { refuseSameFile, type WriteOptions } from "@gridloom/tabular/files";
import { FORMAT_TITLES } from "../formats";
import { recognise } from "../recognise";
import { readResults, resultFolderOf } from "../results/read-results";
import { REPORT_FILE, SUMMARY_FILE } from "../results/summary-file";
import type { GrafPageOptions } from "./graf-page";
import { writePage } from "./write-page";

export interface ReportOptions extends GrafPageOptions, WriteOptions {
  /** The page to write. By default `report.html` in a result folder, or a Graf file's name with `.html`. */
  readonly out?: string;
}

export interface Report {
  readonly file: string;
  readonly diagnostics: readonly Diagnostic[];
}

async function reportResults(path: string, options: ReportOptions): Promise<Report> {
  if (options.agents !== undefined || options.total !== undefined) {
    throw new InputError("invalid-option", "A choice of agents and a total apply to Graf files only.");
  }
  const { runPage } = await import("./run-page");
  const file = options.out ?? join(resultFolderOf(path), REPORT_FILE);
  writePage(file, runPage(readResults(path, options), options.title), options);
  return { file, diagnostics: [] };
}

async function reportGraf(path: string, options: ReportOptions): Promise<Report> {
  const { page, diagnostics } = await (await import("./graf-page")).grafPage(path, options);
  const file = options.out ?? `${path.replace(/\.(hdr|bin|dat|csv)$/i, "")}.html`;
  writePage(file, page, options);
  return { file, diagnostics };
}

/**
 * Writes the page of a result folder or a Graf file.
 *
 * @example
 * const { file } = await report("results", { title: "Island 2030" });
 */
export async function report(path: string, options: ReportOptions = {}): Promise<Report> {
  if (options.out !== undefined) refuseSameFile(options.out, path);
  const format = basename(path) === SUMMARY_FILE ? "results" : await recognise(path);
  if (format === "results") return reportResults(path, options);
  if (format === "graf") return reportGraf(path, options);
  throw new InputError(
    "not-results",
    `This is a ${FORMAT_TITLES[format]}, not a result folder or a Graf file.`,
    {
      place: { file: path },
      hint: "`gridloom run --out DIR` solves a model and writes its report.",
    },
  );
}
