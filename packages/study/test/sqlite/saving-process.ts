import { openStudy } from "../../src";
import { details } from "./models";

const [path, task] = process.argv.slice(2);
const ROWS = task === "die" ? 50_000 : 2000;

const values = Array(ROWS).fill(1);
if (task === "die")
  Object.defineProperty(values, ROWS - 1, { get: () => process.kill(process.pid, "SIGKILL") });

const study = openStudy(path);
// With a small cache, much of the run is in the file itself by the time of the kill.
study.database.connection.pragma("cache_size = 10");
for (let count = 0; count < 5; count++) {
  const result = {
    status: "optimal",
    objective: 1,
    totalCost: 1,
    solves: [],
    explanation: null,
    diagnostics: [],
    seconds: { build: 0, solve: 0 },
    summary: null,
    tables: () => [{ name: "ones", columns: [{ name: "one", values }] }],
  };
  console.log(study.saveRun(result, details));
}
study.close();
