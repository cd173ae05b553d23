import type { DiagnosticList, Severity } from "@gridloom/diagnostics";
import type { NetworkSettings } from "../input/network-model";
import type { Finding, Survey } from "./finding";
import { FIXED_IN_INPUT } from "./fixed-in-input";
import { FIXED_IN_INVESTMENT } from "./fixed-in-investment";
import { FIXED_IN_OPERATION } from "./fixed-in-operation";
import { FIXED_IN_TIME } from "./fixed-in-time";
import { LATEST_DATA_VERSION } from "./kept-faults";
import { KEPT_FINDINGS } from "./kept-findings";
import { OLDER_VERSIONS } from "./older-versions";

const CORRECTED_HINT = "Run with --corrected for the right form.";

/** Tells the owner of a FlexTool model where its results keep a fault of FlexTool's, and where they will differ. */
export function reportDifferences(
  { dataVersion = LATEST_DATA_VERSION }: NetworkSettings,
  survey: Survey,
  faults: DiagnosticList,
): void {
  function report(severity: Severity, code: string, { message, find }: Finding, hint?: string): void {
    const [place, ...others] = find(survey);
    if (!place) return;
    const more =
      others.length > 0
        ? ` The same holds in ${others.length} more ${others.length === 1 ? "place" : "places"}.`
        : "";
    faults.add({ severity, code, message: message + more, place, ...(hint && { hint }) });
  }

  for (const name of Object.keys(KEPT_FINDINGS) as (keyof typeof KEPT_FINDINGS)[]) {
    const code = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (survey.kept[name]) report("warning", code, KEPT_FINDINGS[name], CORRECTED_HINT);
  }
  for (const finding of [
    ...FIXED_IN_INPUT,
    ...FIXED_IN_TIME,
    ...FIXED_IN_OPERATION,
    ...FIXED_IN_INVESTMENT,
  ]) {
    report("notice", "differs-from-flextool", finding);
  }
  if (dataVersion < LATEST_DATA_VERSION)
    for (const finding of OLDER_VERSIONS) report("notice", "older-data-version", finding);
}
