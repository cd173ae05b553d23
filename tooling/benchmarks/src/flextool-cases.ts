import { corpusPath, readCorpusJson } from "../../conformance/src/corpus-files";

/** A scenario with the figures recorded from FlexTool itself. */
export interface FlexToolCase {
  readonly database: string;
  readonly scenario: string;
  readonly status: string;
  readonly solves: readonly { readonly rows: number }[];
  readonly wall_seconds: number;
  readonly highs_seconds: number;
}

export function flexToolCases(): FlexToolCase[] {
  const { scenarios } = readCorpusJson<{ scenarios: FlexToolCase[] }>("flextool", "expected.json");
  return scenarios.filter(({ status }) => status === "optimal");
}

export function argumentsOf({ database, scenario }: Pick<FlexToolCase, "database" | "scenario">): string[] {
  return [corpusPath("flextool", database), "--scenario", scenario];
}
