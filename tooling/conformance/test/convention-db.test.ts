import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { gridloom, scratchFolder } from "../../../apps/cli/test/gridloom";
import { corpusPath, describeCorpus } from "../src/corpus";

/** Each script's first line says what it should give. */
function scriptsIn(folder) {
  return readdirSync(corpusPath("convention-db", folder)).map((name) => {
    const path = corpusPath("convention-db", folder, name);
    return { name, path, firstLine: readFileSync(path, "utf8").split("\n", 1)[0] };
  });
}

const WARNINGS = {
  "05_published_forms.sql": [
    "date-not-text",
    "group-name",
    "group-without-key",
    "old-files-table",
    "relation-cascades",
    "version-not-set",
  ],
  "06_awkward_sql_text.sql": ["unportable-default"],
};

describeCorpus("convention schemas", () => {
  it.for(scriptsIn("valid"))("accepts $name", async ({ name, path, firstLine }) => {
    const checked = await gridloom("check", path, "--json");
    expect(checked.code).toBe(0);
    expect([...new Set(checked.json().diagnostics.map(({ code }) => code))].sort()).toEqual(
      WARNINGS[name] ?? [],
    );
    expect((await gridloom("check", path, "--strict")).code).toBe(firstLine.includes("No warnings") ? 0 : 2);

    const file = join(scratchFolder(), "made.sqlite");
    expect((await gridloom("db", "create", file, "--schema", path)).code).toBe(0);
    expect((await gridloom("check", file, "--json")).json()).toMatchObject({
      status: "ok",
      format: "convention-database",
    });
    const attributesOf = async (source) =>
      (await gridloom("info", source, "--json")).json().tables.attributes;
    expect(await attributesOf(file)).toEqual(await attributesOf(path));
  });

  it.for(scriptsIn("invalid"))("refuses $name", async ({ path, firstLine }) => {
    const named = firstLine.split(": ").at(-1).trim();
    const [table, column] = named.split(".");
    const { code, json } = await gridloom("check", path, "--json");
    expect(code).toBe(2);
    expect(json().diagnostics).toMatchObject([
      {
        severity: "error",
        message: expect.stringContaining(named),
        place: { table, ...(column && { column }) },
      },
    ]);
  });
});
