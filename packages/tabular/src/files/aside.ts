import { existsSync, mkdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

const unfinished = new Set<() => void>();

function discardAll(): void {
  for (const discard of unfinished) discard();
}

/** Calls `discard` if the process exits before the returned function has been called. */
export function discardOnExit(discard: () => void): () => void {
  if (unfinished.size === 0) process.on("exit", discardAll);
  unfinished.add(discard);
  return () => {
    unfinished.delete(discard);
    if (unfinished.size === 0) process.off("exit", discardAll);
  };
}

/** A hidden name in `folder` that no other writer has. */
export function asidePath(folder: string): string {
  return join(folder, `.gridloom-${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`);
}

/** Makes a folder with its parents. The returned function removes those it made, if they are empty. */
export function makeFolders(folder: string): () => void {
  const missing: string[] = [];
  for (let at = folder; !existsSync(at) && at !== dirname(at); at = dirname(at)) missing.push(at);
  if (missing.length > 0) mkdirSync(folder, { recursive: true });
  return () => {
    for (const made of missing) quietly(() => rmdirSync(made));
  };
}

export function removeQuietly(path: string): void {
  quietly(() => rmSync(path, { recursive: true, force: true }));
}

/** For tidying up, whose own failure must not hide the failure that led to it. */
export function quietly(work: () => void): void {
  try {
    work();
  } catch {}
}
