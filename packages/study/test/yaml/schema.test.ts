import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { describe, expect, it } from "vitest";
import { readYamlStudy, writeYamlStudy, yamlModelSchema } from "../../src/yaml";
import { examples, folderWith } from "./files";

const validate = new Ajv({ allowUnionTypes: true }).compile(yamlModelSchema());

function faultsOf(text) {
  validate(load(text, { schema: CORE_SCHEMA.withTags(mergeTag) }));
  return validate.errors ?? [];
}

describe("the JSON Schema", () => {
  it("is current in the package; `pnpm --filter @gridloom/study schema` rewrites it", () => {
    const committed = readFileSync(new URL("../../model.schema.json", import.meta.url), "utf8");
    expect(JSON.parse(committed)).toEqual(yamlModelSchema());
  });

  it.each(readdirSync(examples).filter((name) => name.endsWith(".yaml")))(
    "takes %s, also as it is written back",
    async (name) => {
      const copy = join(folderWith(), name);
      writeYamlStudy(copy, (await readYamlStudy(join(examples, name))).study);
      expect(faultsOf(readFileSync(join(examples, name), "utf8"))).toEqual([]);
      expect(faultsOf(readFileSync(copy, "utf8"))).toEqual([]);
    },
  );

  it.each([
    "node: {}",
    "format_version: 2",
    "nodes: {a: {has_balanse: true}}",
    "units: {u: {existing: -1}}",
    "units: {u: {outputs: {a: {ramp_method: fast}}}}",
    "alternatives: {a: {profiles: {p: {file: wind.csv}}}}",
  ])("refuses %s", (text) => {
    expect(faultsOf(text)).not.toEqual([]);
  });
});
