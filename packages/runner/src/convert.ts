import { extname } from "node:path";
import { type Diagnostic, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { WriteOptions } from "@gridloom/tabular/files";
import { refuseSameFile } from "@gridloom/tabular/files";
import { type PsrConvertOptions, refuseOptionsOfOthers } from "./conversions/own-options";
import { FORMAT_TITLES } from "./formats";
import type { ReadOptions } from "./input-format";
import { type FormatName, recognise } from "./recognise";

export interface ConvertOptions extends ReadOptions, WriteOptions, PsrConvertOptions {
  /** The target's format, if its extension does not say. */
  readonly format?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}

export interface Conversion {
  readonly files: readonly string[];
  /** The table as CSV, if the target was `-`. Only Graf files and JSON studies can be printed. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ConvertRequest {
  readonly from: string;
  readonly to: string;
  readonly source: FormatName;
  /** One of the route's `targets`. */
  readonly target: string;
}

/** Each file in `conversions/` exports one, as `convert`. */
export type Converter = (request: ConvertRequest, options: ConvertOptions) => Promise<Conversion>;

interface Route {
  readonly sources: readonly FormatName[];
  /** Names for `--format`. A file format's name is its extension, but for those in `EXTENSIONS`. */
  readonly targets: readonly string[];
  readonly load: () => Promise<{ convert: Converter }>;
}

const ROUTES: readonly Route[] = [
  {
    sources: ["tulipa", "study"],
    targets: ["tulipa", "tulipa-v0.7", "tulipa-v0.8", "tulipa-v0.9", "tulipa-v0.22"],
    load: () => import("./conversions/tulipa"),
  },
  {
    sources: ["flextool-database", "flextool-workbook", "yaml-model", "study"],
    targets: ["yaml"],
    load: () => import("./conversions/yaml-model"),
  },
  {
    sources: ["tulipa", "flextool-database", "flextool-workbook", "yaml-model"],
    targets: ["study"],
    load: () => import("./conversions/study"),
  },
  {
    sources: ["graf"],
    targets: ["hdr", "bin", "dat", "csv", "parquet", "table"],
    load: () => import("./conversions/graf"),
  },
  { sources: ["open-study"], targets: ["csv", "parquet"], load: () => import("./conversions/study-series") },
];

const EXTENSIONS = new Map([
  ["yml", "yaml"],
  ["sqlite", "study"],
  ["db", "study"],
]);

async function follow(route: Route, request: ConvertRequest, options: ConvertOptions): Promise<Conversion> {
  const conversion = await (await route.load()).convert(request, options);
  if (request.source !== "study") return conversion;
  const { runsLeftBehind } = await import("./conversions/saved-runs");
  return { ...conversion, diagnostics: [...conversion.diagnostics, ...runsLeftBehind(request.from)] };
}

/** Converts any supported input, to the format that the target's extension or `format` names. */
export async function convert(from: string, to: string, options: ConvertOptions = {}): Promise<Conversion> {
  const source = await recognise(from);
  refuseSameFile(to, from);
  const routes = ROUTES.filter(({ sources }) => sources.includes(source));
  refuseOptionsOfOthers(options, source, FORMAT_TITLES[source]);
  const isPrinted = to === "-" && (source === "graf" || source === "open-study");
  const extension = isPrinted ? "csv" : extname(to).slice(1).toLowerCase();
  const target = options.format ?? EXTENSIONS.get(extension) ?? extension;
  const route = routes.find(({ targets }) => targets.includes(target));
  if (route) return follow(route, { from, to, source, target }, options);

  const title = FORMAT_TITLES[source];
  const possible = routes.flatMap(({ targets }) => targets);
  if (possible.length === 0) throw new InputError("unknown-conversion", `A ${title} cannot be converted.`);
  const fault =
    target === ""
      ? `${quote(to)} has no extension that names a format.`
      : `A ${title} cannot be converted to ${quote(target)}.`;
  const nearest = options.format === undefined ? undefined : didYouMean(target, possible);
  throw new InputError("unknown-conversion", fault, {
    hint: nearest ?? `Give --format, one of ${possible.join(", ")}.`,
  });
}
