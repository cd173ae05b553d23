import { closeSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "@gridloom/tabular/files";
import { memoryStore, type RowStore } from "../csv/row-store";
import { closedError, readFully } from "./file-source";

/** 32 MB. */
const NUMBERS_IN_MEMORY = 1 << 22;

function openNameless(): number {
  const path = join(tmpdir(), `gridloom-${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(path, "wx+", 0o600);
  // Without a name it vanishes when the process ends, however that happens.
  unlinkSync(path);
  return descriptor;
}

/** Keeps the first rows in memory and the rest in a temporary file. */
export function spillingStore(file: string): RowStore {
  const memory = memoryStore();
  let held = 0;
  let spill: number | null = null;
  return {
    append(numbers): void {
      const kept = numbers.subarray(0, NUMBERS_IN_MEMORY - held);
      memory.append(kept);
      held += kept.length;
      if (kept.length === numbers.length) return;
      try {
        spill ??= openNameless();
        writeFileSync(spill, numbers.subarray(kept.length));
      } catch (error) {
        throw fileError(error, tmpdir(), "write");
      }
    },
    read(position, target): void {
      const fromMemory = Math.max(0, held - position);
      memory.read(position, target.subarray(0, fromMemory));
      if (fromMemory >= target.length) return;
      if (spill === null) throw closedError(file);
      readFully(spill, 8 * (position + fromMemory - held), target.subarray(fromMemory), tmpdir());
    },
    close(): void {
      if (spill !== null) closeSync(spill);
      spill = null;
    },
  };
}
