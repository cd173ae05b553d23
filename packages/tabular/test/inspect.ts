import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GridloomError } from "@gridloom/diagnostics";
import { onTestFinished } from "vitest";

export function cellsOf(sheet) {
  return Array.from({ length: sheet.rowCount }, (_, row) =>
    Array.from({ length: sheet.width(row) }, (_, column) => sheet.cell(row, column)),
  );
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof GridloomError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-tabular-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
