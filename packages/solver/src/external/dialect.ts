import type { ProblemArrays } from "../problem/problem-arrays";
import type { SolveOptions, SolveStatus } from "../solver";

/** The program runs in a folder of its own, where it finds the problem under this name. */
export const MODEL_FILE = "model.mps";

export interface Request {
  readonly problem: ProblemArrays;
  readonly isMip: boolean;
  readonly options: SolveOptions;
  /** The user's own arguments, for the place in the call where they take effect. */
  readonly extraArguments: readonly string[];
}

export interface Call {
  readonly arguments: readonly string[];
  /** Further files to write first, by name. */
  readonly files?: Readonly<Record<string, string | Iterable<string>>>;
}

export interface Output {
  /** The end of what the program printed. */
  readonly log: string;
  /** A file that the program wrote, or null if it did not. */
  file(name: string): Promise<Buffer | null>;
}

/** `values` and `duals` may be longer than the problem, which the export can extend. */
export interface Verdict {
  readonly status: SolveStatus;
  readonly values?: Float64Array;
  readonly duals?: Float64Array;
  readonly gap?: number;
}

/** How to call one solver's program and read its answer. */
export interface Dialect {
  readonly program: string;
  call(request: Request): Call;
  /** Null if the output holds no verdict. */
  read(output: Output, request: Request): Promise<Verdict | null>;
}

/** The arguments that set an option, or none if it has no value. */
export function optional(value: number | undefined, words: (value: number) => string[]): string[] {
  return value === undefined || !Number.isFinite(value) ? [] : words(value);
}

/** Puts `[name, value]` pairs such as `["x7", "1.5"]` at their index. A value that is not given stays NaN. */
export function byIndex(length: number, pairs: Iterable<readonly [string, string | number]>): Float64Array {
  const values = new Float64Array(length).fill(Number.NaN);
  for (const [name, value] of pairs)
    if (/^[xr]\d+$/.test(name)) values[Number(name.slice(1))] = Number(value);
  return values;
}
