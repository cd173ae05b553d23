import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toRecords } from "@gridloom/tabular";
import { expect, it } from "vitest";
import { folderWith, plain } from "../yaml/files";
import { details, graph, network } from "./models";
import { opened, solved, written } from "./studies";

// These files were written by the first release. Never write them again: add others beside them.
function copyOf(name) {
  const path = join(folderWith(), name);
  writeFileSync(path, readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
  return path;
}

it("opens a network study of the first format", async () => {
  const path = copyOf("v1-network.sqlite");
  const study = opened(path, { readOnly: true });
  expect(plain((await study.readContent()).study)).toEqual(network);
  const today = (80 * 20 + 100 * 20 + 20 * 50) * 4380;
  expect((await solved(path, "today")).totalCost).toBeCloseTo(today, 4);
  expect((await solved(path, "future")).totalCost).toBeCloseTo((100 * 20 + 100 * 50) * 4380, 4);

  const run = study.readRun(1);
  expect(run).toMatchObject({ scenario: "today", status: "optimal", options: { mipGap: "0" } });
  expect(run.totalCost).toBeCloseTo(today, 4);
  expect(toRecords(run.summary.price).map(({ price }) => Math.round(price))).toEqual([20, 50]);
  expect(toRecords(run.tables.find(({ name }) => name === "unit__outputNode__period__t"))[1]).toMatchObject({
    time: "t0002",
    coal__town: 100,
    gas__town: 20,
  });
});

it("opens a graph study of the first format, and saves another run in it", async () => {
  const path = copyOf("v1-graph.sqlite");
  const study = opened(path);
  expect((await study.readContent()).model).toEqual(graph);
  const result = await solved(path);
  expect(result.totalCost).toBeCloseTo(study.readRun(1).totalCost, 6);
  // 150 MWh in each of the ten years from 2030, and 300 MWh in 2040.
  expect(result.totalCost).toBeCloseTo((150 * 10 + 300) * 70, 6);
  expect(study.saveRun(result, details)).toBe(2);
});

it("gives an old study the schema of a new one", async () => {
  const schemaOf = (path) =>
    opened(path).database.connection.prepare("SELECT name, sql FROM sqlite_master ORDER BY name").all();
  expect(schemaOf(copyOf("v1-network.sqlite"))).toEqual(schemaOf(await written()));
});
