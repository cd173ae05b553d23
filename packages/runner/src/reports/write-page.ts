import { closeSync, openSync, readSync, statSync } from "node:fs";
import { type WriteOptions, writeFile } from "@gridloom/tabular/files";

const OWN_MARK = '<meta name="generator" content="Gridloom">';

function isOwnPage(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const descriptor = openSync(path, "r");
    const head = Buffer.alloc(1024);
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
    return head.includes(OWN_MARK);
  } catch {
    // Writing will say what is wrong with the path, if anything is.
    return false;
  }
}

/** An earlier page of Gridloom's own may be replaced without `force`. */
export function writePage(path: string, page: string, { force }: WriteOptions): void {
  writeFile(path, page, { force: force || isOwnPage(path) });
}
