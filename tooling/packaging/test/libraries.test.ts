import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { packAll, tarballName, withDependencies } from "../src/tarballs";
import { command, entryPointsOf, libraries } from "../src/workspace";
import { compile } from "./compile";
import { emptyProject, execute, npmInstall, scratch } from "./empty-project";

/** Packages that must not come along with a library. */
const COMES_WITHOUT = {
  "graf-io": ["better-sqlite3", "highs"],
  "tulipa-csv": ["better-sqlite3"],
  migrations: ["highs", "@gridloom/solver"],
};

const tarballOf = (one) => join(scratch, tarballName(one));
const cases = (packages) => packages.map((one) => [one.id, one]);

beforeAll(() => packAll(scratch));

describe.for(cases([...libraries, command]))("the tarball of %s", ([id, one]) => {
  const bytes = () => new Uint8Array(readFileSync(tarballOf(one)));

  it("holds a README, a licence and the notices of what it bundles", () => {
    const contents = createPackageFromTarballData(bytes());
    const read = (file) => contents.tryReadFile(`/node_modules/${one.manifest.name}/${file}`) ?? "";
    expect(read("README.md")).toContain(`# ${one.manifest.name}`);
    expect(read("LICENSE")).toContain("MIT License");
    expect(read("package.json")).not.toContain("workspace:");
    const bundled = { report: ["uplot"], cli: ["commander", "js-yaml", "uplot"] }[id] ?? [];
    for (const name of bundled) expect(read("dist/THIRD-PARTY-NOTICES.txt")).toContain(`\n${name} `);
  });

  it("passes publint", async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: "warning" });
    expect(messages).toEqual([]);
  });

  if (one === command) return;
  it("passes arethetypeswrong", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes()));
    expect({ types, problems }).toEqual({ types: { kind: "included" }, problems: [] });
  });
});

describe.for(cases(libraries))("%s, alone in an empty project", ([id, library]) => {
  let project: string;
  let complaints: string;

  beforeAll(async () => {
    project = emptyProject(id);
    await npmInstall(project, withDependencies(library).map(tarballOf));
    const files = ["mts", "cts"].flatMap((ending) => {
      const [use, main] = ["use", "main"].map((name) => join(project, `${name}.${ending}`));
      const entries = entryPointsOf(library).map(
        ({ specifier }, i) => `export * as entry${i} from "${specifier}";`,
      );
      const call = `import { expected, use } from "./use.${ending.replace("t", "j")}";
        const call: (name: string) => unknown = use;
        Promise.resolve(call("${ending}")).then((actual) => console.log(JSON.stringify({ actual, expected })));`;
      copyFileSync(new URL(`uses/${id}.ts`, import.meta.url), use);
      writeFileSync(main, [...entries, call].join("\n"));
      return [use, main];
    });
    complaints = compile(files);
  });

  it("is used from TypeScript", () => expect(complaints).toBe(""));

  it.for([
    ["ESM", "main.mjs"],
    ["CommonJS", "main.cjs"],
  ])("is used from %s", async ([, file]) => {
    // Node 20.19 can `require` an ES module, which would hide a fault that earlier versions meet.
    const flags = ["--no-experimental-require-module"].filter((flag) =>
      process.allowedNodeEnvironmentFlags.has(flag),
    );
    const { actual, expected } = JSON.parse(await execute(process.execPath, [...flags, file], project));
    expect(expected).toBeDefined();
    expect(actual).toEqual(expected);
  });

  for (const name of COMES_WITHOUT[id] ?? []) {
    it(`comes without ${name}`, () => expect(existsSync(join(project, "node_modules", name))).toBe(false));
  }
});
