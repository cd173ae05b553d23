import type { InputFormat } from "../input-format";
import { readResults, readSummaryFile } from "../results/read-results";

export const format: InputFormat = {
  async info(path) {
    const { input, scenario, status, totalCost, solves, files } = readSummaryFile(path);
    return {
      facts: { input, scenario, runStatus: status, totalCost, solves: solves.length, files },
      tables: [],
      diagnostics: [],
    };
  },
  async check(path, options) {
    readResults(path, options);
    return [];
  },
};
