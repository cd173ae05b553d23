import type { GraphModel } from "@gridloom/model-core/graph";
import type { NetworkStudy } from "@gridloom/model-core/network";
import type { WriteOptions } from "@gridloom/tabular/files";
import { createStudyFile } from "./study-file";

/** What a study holds besides its runs. */
export type StudyContent =
  | { readonly formulation: "graph"; readonly model: GraphModel }
  | { readonly formulation: "network"; readonly study: NetworkStudy };

/**
 * Writes a new study. The file appears whole or not at all.
 *
 * @example
 * const { study } = await readYamlStudy("examples/scenarios.yaml");
 * await writeStudy("study.sqlite", { formulation: "network", study });
 */
export async function writeStudy(
  path: string,
  content: StudyContent,
  options: WriteOptions = {},
): Promise<void> {
  if (content.formulation === "graph") {
    const { writeGraph } = await import("./graph/write-graph");
    createStudyFile(path, options, (database) => writeGraph(database, content.model));
  } else {
    const { writeNetwork } = await import("./network/write-network");
    createStudyFile(path, options, (database) => writeNetwork(database, content.study));
  }
}
