import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "../src/folders";
import { REFERENCES } from "../src/references";

it.for(Object.keys(REFERENCES))("%s is current", async (file) => {
  const committed = readFileSync(join(REPOSITORY, file), "utf8").replaceAll("\r\n", "\n");
  expect(committed, "Run `npm run docs` and commit the page").toBe(await REFERENCES[file]());
});
