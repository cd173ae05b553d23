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
export type { CreateOptions } from "./create-database";
export { createDatabase } from "./create-database";
export type { ConventionDatabase } from "./database";
export type { UpdateOptions } from "./elements/update";
export type { OpenOptions } from "./open";
export { openDatabase } from "./open";
export type { AnySchema, ElementRef, ElementValues, MissingOptions, NewElement } from "./typing";
