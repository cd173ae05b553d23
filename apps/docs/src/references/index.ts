import { commandsPage } from "./commands";
import { graphParametersPage, networkParametersPage } from "./parameters";
import { resultsPage } from "./results";

/** The generated pages that are committed, so that links to them work on a git host too. */
export const REFERENCES: Readonly<Record<string, () => string | Promise<string>>> = {
  "docs/reference/commands.md": commandsPage,
  "docs/reference/graph-parameters.md": graphParametersPage,
  "docs/reference/network-parameters.md": networkParametersPage,
  "docs/reference/results.md": resultsPage,
};
