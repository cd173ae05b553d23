import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { isStudy, openStudy } from "@gridloom/study";

function countRuns(file: string): number {
  using study = openStudy(file, { readOnly: true });
  return study.database.count("Run");
}

function runsNotice(file: string, count: number, fate: string): Diagnostic[] {
  const message = `The study's saved runs (${count}) ${fate}.`;
  return count === 0 ? [] : [{ severity: "notice", code: "runs-not-kept", message, place: { file } }];
}

/** No other format has room for a study's runs. */
export function runsLeftBehind(file: string): Diagnostic[] {
  return runsNotice(file, countRuns(file), "stay in it, and are not converted");
}

/** What overwriting this file would lose. A newer study is refused; a damaged one may be replaced. */
export function runsOverwritten(file: string): Diagnostic[] {
  try {
    return isStudy(file) ? runsNotice(file, countRuns(file), "were overwritten") : [];
  } catch (error) {
    if (error instanceof InputError && error.code !== "newer-format") return [];
    throw error;
  }
}
