export type { Migration, MigrationSource } from "@gridloom/migrations";
export { backupDatabase, migrate, migrationStatus, testMigrations } from "@gridloom/migrations";
export type { Attribute, Collection, Group, Schema } from "@gridloom/schema-conventions";
export type {
  DateLike,
  ElementId,
  InputValue,
  SeriesColumns,
  SeriesInput,
  Value,
} from "@gridloom/timeseries";
export { checkDatabase } from "./check";
export type { Difference } from "./compare";
export { compareDatabases } from "./compare";
export type { CreateOptions } from "./create-database";
export { createDatabase } from "./create-database";
export type { ExportOptions } from "./csv/export";
export { exportCsv } from "./csv/export";
export type { ImportOptions, ImportResult } from "./csv/import";
export { importCsv } from "./csv/import";
export type { ConventionDatabase } from "./database";
export type { UpdateOptions } from "./elements/update";
export type { OpenOptions } from "./open";
export { openDatabase } from "./open";
export type { AnySchema, ElementRef, ElementValues, MissingOptions, NewElement } from "./typing";
