import { type ConventionDatabase, openDatabase } from "@gridloom/sqlite-db";
import { isStudy, openStudy } from "@gridloom/study";

/** A study has migrations of its own: an older one is upgraded first, and a newer one refused untouched. */
export function openForWriting(file: string): ConventionDatabase {
  return isStudy(file) ? openStudy(file).database : openDatabase(file);
}
