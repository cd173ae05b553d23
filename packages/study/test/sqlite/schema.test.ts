import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkDatabase, createDatabase } from "@gridloom/sqlite-db";
import { expect, it } from "vitest";
import { isStudy, openStudy, writeStudy } from "../../src";
import { STORED_TABLES } from "../../src/sqlite/graph/tables";
import { STORED_CLASSES } from "../../src/sqlite/network/classes";
import { folderWith } from "../yaml/files";
import { edit, GRAPH, NETWORK, opened, written } from "./studies";

const TYPES = { number: "real", integer: "integer", boolean: "integer", text: "text", choice: "text" };

it("has a column of the right type for every declared parameter; a new one needs a migration", async () => {
  const { collections } = opened(await written()).database.schema;
  const stored = collections.flatMap(({ attributes }) =>
    attributes.map(({ table, name, type }) => `${table}.${name} ${type}`),
  );
  const declared = [
    ...STORED_CLASSES.flatMap(({ table, scalars, valuesTable }) => [
      ...scalars.map(({ column, type }) => `${table}.${column} ${TYPES[type]}`),
      ...(valuesTable ? [`${valuesTable}.value real`] : []),
    ]),
    ...STORED_TABLES.flatMap(({ table, fields, columns }) =>
      fields.map((field) => `${table}.${field} ${TYPES[columns[field].type]}`),
    ),
  ];
  expect(declared.length).toBeGreaterThan(300);
  expect(declared.filter((column) => !stored.includes(column))).toEqual([]);
});

it.each([NETWORK, GRAPH])("is a strict convention database with a $formulation model", async (content) => {
  const path = await written(content);
  expect(checkDatabase(path, { strict: true })).toEqual([]);
  expect(readFileSync(path).toString("latin1", 68, 72)).toBe("GrLm");
});

it.each([true, false])("refuses a newer study untouched (readOnly: %s)", async (readOnly) => {
  const path = edit(await written(), "PRAGMA user_version = 999");
  const before = readFileSync(path);
  expect(() => openStudy(path, { readOnly })).toThrow(/newer release/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it("never migrates a file that is not a study", () => {
  const folder = folderWith({ "empty.sqlite": "" });
  const path = join(folder, "other.sqlite");
  createDatabase(path, {
    schema: { sql: "CREATE TABLE Configuration (id INTEGER PRIMARY KEY) STRICT" },
  }).close();
  const before = readFileSync(path);
  expect(() => openStudy(path)).toThrow(/not a Gridloom study/);
  expect(() => openStudy(join(folder, "empty.sqlite"))).toThrow(/not a Gridloom study/);
  expect(() => openStudy(join(folder, "absent.sqlite"))).toThrow(
    expect.objectContaining({ name: "InputError" }),
  );
  expect([isStudy(path), isStudy(folder)]).toEqual([false, false]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it("overwrites only with force, and then drops the old file's journal", async () => {
  const path = await written();
  await expect(writeStudy(path, GRAPH)).rejects.toMatchObject({ code: "file-exists" });
  writeFileSync(`${path}-journal`, "stale");
  await writeStudy(path, GRAPH, { force: true });
  expect(() => readFileSync(`${path}-journal`)).toThrow(/ENOENT/);
  expect(opened(path).formulation).toBe("graph");
});
