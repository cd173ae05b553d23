import { fileURLToPath } from "node:url";

/** Every bundle of this package, the command's too, has `worker.ts` as an entry point of this name. */
export function workerPath(): string {
  return fileURLToPath(new URL("batch-worker.js", import.meta.url));
}
