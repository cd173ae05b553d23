import type { Command } from "commander";
import { collect, withTextOptions } from "../options";
import { BLOCKING, type Perform } from "../outcome";

const DIMENSION = [
  "--dimension <name=value>",
  "another dimension of the series, such as block=1; repeatable",
] as const;

function verb(db: Command, name: string, description: string): Command {
  return db.command(name).description(description).argument("<file>", "the database");
}

function addCreate(db: Command, perform: Perform): void {
  verb(db, "create", "make a database from a schema script or from migrations")
    .option("--schema <file>", "a SQL script that follows the conventions")
    .option("--migrations <dir>", "a folder of numbered migrations")
    .option("--strict", "refuse a schema that PSRDatabaseSQLite would not open")
    .option("--encoding <name>", "the encoding of the scripts, such as windows-1250")
    .option("--force", "replace a file that is there")
    .action((file, options) =>
      perform(async () => (await import("../actions/db/create")).createAction(file, options), BLOCKING),
    );
}

function addReading(db: Command, perform: Perform): void {
  verb(db, "show", "list the collections, the elements of one, or the values of an element")
    .argument("[collection]")
    .argument("[element]", "its label, or its id where there are no labels")
    .action((file, collection, element) =>
      perform(async () => (await import("../actions/db/show")).showAction(file, collection, element)),
    );
  verb(db, "series", "show an element's series, or the values in force at a date")
    .argument("<collection>")
    .argument("<attribute>")
    .argument("[element]")
    .option("--at <date>", "give each element's latest value at or before this date")
    .option(...DIMENSION, collect)
    .action((file, collection, attribute, element, options) =>
      perform(async () =>
        (await import("../actions/db/series")).seriesAction(
          file,
          { collection, attribute, element },
          options,
        ),
      ),
    );
  verb(db, "diff", "list how two databases differ")
    .argument("<other>", "the database to compare it with")
    .action((file, other) =>
      perform(async () => (await import("../actions/db/diff")).diffAction(file, other)),
    );
}

function addWriting(db: Command, perform: Perform): void {
  verb(db, "set", "write values of an element, of Configuration, or the names of series files")
    .usage("[options] <file> <collection> [element] <attribute=value...>")
    .argument("<collection>")
    .argument("<values...>", "the element, then capacity=100, costs=10,20,30 or note= for no value")
    .option("--create", "make the element if there is none")
    .option("--resize", "let lists change the length of their group")
    .option("--at <date>", "the date of series values")
    .option(...DIMENSION, collect)
    .action((file, collection, values, options) =>
      perform(
        async () => (await import("../actions/db/set")).setAction(file, collection, values, options),
        BLOCKING,
      ),
    );
  verb(db, "delete", "remove an element, or its rows in a series group")
    .argument("<collection>")
    .argument("<element>")
    .option("--series <group>", "remove only its rows in this group")
    .action((file, collection, element, options) =>
      perform(
        async () => (await import("../actions/db/delete")).deleteAction(file, collection, element, options),
        BLOCKING,
      ),
    );
}

function addCsv(db: Command, perform: Perform): void {
  const csvVerb = (name: string, description: string): Command =>
    verb(db, name, description)
      .argument("<collection>")
      .argument("<csv>", "the CSV file")
      .option("--group <name>", "a vector, set or series group, in place of the scalars");
  withTextOptions(
    csvVerb("import", "read a CSV file into a collection or group, all of it or none").option(
      "--replace",
      "first remove the group's rows of the elements in the file",
    ),
  ).action((file, collection, csv, options) =>
    perform(
      async () => (await import("../actions/db/csv")).importAction(file, csv, { ...options, collection }),
      BLOCKING,
    ),
  );
  csvVerb("export", "write a collection or group as a CSV file")
    .option("--force", "replace a file that is there")
    .action((file, collection, csv, options) =>
      perform(async () =>
        (await import("../actions/db/csv")).exportAction(file, csv, { ...options, collection }),
      ),
    );
}

function addGenerators(db: Command, perform: Perform): void {
  const generator = (name: string, description: string): Command =>
    db
      .command(name)
      .description(description)
      .argument("<source>", "a database or a schema script")
      .option("--out <file>", "write to this file, in place of standard output")
      .option("--force", "replace a file that is there")
      .option("--encoding <name>", "the encoding of a script, such as windows-1250");
  generator("types", "generate TypeScript types for @gridloom/sqlite-db")
    .option("--name <name>", "the name of the interface", "Schema")
    .action((source, options) =>
      perform(async () => (await import("../actions/db/generate")).typesAction(source, options)),
    );
  generator("diagram", "draw the collections and relations in Mermaid").action((source, options) =>
    perform(async () => (await import("../actions/db/generate")).diagramAction(source, options)),
  );
}

export function addDbCommand(program: Command, perform: Perform): void {
  const db = program.command("db").description("create, read and edit a convention database");
  for (const add of [addCreate, addReading, addWriting, addCsv, addGenerators]) add(db, perform);
}
