import { type ReportOptions, report } from "@gridloom/runner";
import type { Outcome } from "../outcome";

export async function reportAction(
  input: string,
  flags: ReportOptions & { readonly agent?: readonly string[] },
): Promise<Outcome> {
  const { file, diagnostics } = await report(input, { ...flags, agents: flags.agent });
  return { text: `Wrote ${file}`, json: { files: [file] }, diagnostics };
}
