import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { openFormat } from "./formats";
import type { Contents, ReadOptions } from "./input-format";
import { type LoadOptions, loadModel } from "./load-model";
import { type FormatName, recognise } from "./recognise";

export interface CheckResult {
  /** Null if the input was not recognised. */
  readonly format: FormatName | null;
  /** True if none of the diagnostics is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds all faults of any supported input, without solving. Faults are returned, not thrown. */
export async function check(path: string, options: LoadOptions = {}): Promise<CheckResult> {
  let format: FormatName | null = null;
  let diagnostics: readonly Diagnostic[];
  try {
    format = await recognise(path);
    diagnostics =
      Object.keys(options.set ?? {}).length > 0
        ? (await loadModel(path, options)).diagnostics
        : await (await openFormat(format)).check(path, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnostics = error.diagnostics;
  }
  return { format, ok: diagnostics.every(({ severity }) => severity !== "error"), diagnostics };
}

export interface Info extends Contents {
  readonly format: FormatName;
}

/** What any supported input holds. */
export async function info(path: string, options: ReadOptions = {}): Promise<Info> {
  const format = await recognise(path);
  return { format, ...(await (await openFormat(format)).info(path, options)) };
}
