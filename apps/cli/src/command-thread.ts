// The other side of `runOnThread`.
import { parentPort, workerData } from "node:worker_threads";
import { main } from "./main";

process.exitCode = await main(workerData, {
  out: (text) => parentPort?.postMessage(["out", text]),
  err: (text) => parentPort?.postMessage(["err", text]),
  width: null,
});
