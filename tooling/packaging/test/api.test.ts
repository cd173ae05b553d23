import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { apiReports, reportFolder } from "../src/api-report";

const reports = apiReports();

it.for([...reports])("has the public API that %s records", ([name, text]) => {
  const recorded = readFileSync(join(reportFolder, name), "utf8");
  expect(text, "If the change is meant, run `npm run api` and add a changeset").toBe(recorded);
});

it("keeps no report of a package that is gone", () => {
  expect(readdirSync(reportFolder).sort()).toEqual([...reports.keys()].sort());
});
