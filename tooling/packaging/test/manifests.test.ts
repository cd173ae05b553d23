import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it, onTestFinished } from "vitest";
import { commandChangeset } from "../src/command-changeset";
import { command, entryPointsOf, libraries, root } from "../src/workspace";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const rootManifest = JSON.parse(read("package.json"));

function importedBy({ folder }) {
  const specifiers = readdirSync(join(folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".generated.ts"))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(folder, "src", file), "utf8")).importedFiles)
    .map(({ fileName }) => fileName)
    .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier));
  return [...new Set(specifiers.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]))].sort();
}

const conditions = (name) => ({
  import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
});

describe.for([...libraries, command].map((one) => [one.id, one]))("%s", ([id, one]) => {
  const { manifest } = one;

  it("has the common fields and licence", () => {
    expect(manifest).toMatchObject({
      name: `@gridloom/${id}`,
      description: expect.stringMatching(/\.$/),
      license: "MIT",
      type: "module",
      engines: rootManifest.engines,
      files: expect.arrayContaining(["dist"]),
      scripts: { build: "tsup" },
    });
    expect(readFileSync(join(one.folder, "LICENSE"), "utf8")).toBe(read("LICENSE"));
  });

  if (one === command) return;
  it("exports each entry point in the same way", () => {
    const subpaths = entryPointsOf(one).flatMap(({ specifier }) => specifier.split("/").slice(2));
    expect(manifest).toMatchObject({
      sideEffects: false,
      main: "./dist/index.cjs",
      types: "./dist/index.d.cts",
    });
    expect(manifest.exports).toMatchObject({
      ".": conditions("index"),
      ...Object.fromEntries(subpaths.map((name) => [`./${name}`, conditions(name)])),
      "./package.json": "./package.json",
    });
    expect(manifest.typesVersions?.["*"] ?? {}).toEqual(
      Object.fromEntries(subpaths.map((name) => [name, [`./dist/${name}.d.cts`]])),
    );
  });

  it("depends on exactly what its source imports", () => {
    // A library of which only the types are imported is declared as its `@types` package.
    const declared = Object.keys(manifest.dependencies ?? {}).map((name) => name.replace("@types/", ""));
    expect([...new Set(declared)].sort()).toEqual(importedBy(one));
  });
});

describe("the command", () => {
  it("declares what its source imports", () => {
    const declared = Object.keys({ ...command.manifest.dependencies, ...command.manifest.devDependencies });
    expect(declared).toEqual(expect.arrayContaining(importedBy(command)));
  });

  it("is the same when it is installed from Git, as the root package", () => {
    const { version, dependencies, optionalDependencies } = command.manifest;
    expect(rootManifest.optionalDependencies).toEqual(optionalDependencies);
    expect(rootManifest.version).toBe(version);
    expect(rootManifest.dependencies).toEqual(dependencies);
  });

  it("asks for the same versions of SQLite and HiGHS as the packages that it bundles", () => {
    for (const [name, range] of Object.entries(command.manifest.dependencies)) {
      const ranges = libraries.flatMap(({ manifest }) => manifest.dependencies?.[name] ?? []);
      expect([...new Set(ranges)]).toEqual([range]);
    }
  });

  it("is released with a package that it bundles, and not otherwise", () => {
    const folder = mkdtempSync(join(tmpdir(), "gridloom-changesets-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "a.md"), '---\n"@gridloom/cli": minor\n---\n\n"@gridloom/solver": patch\n');
    expect(commandChangeset(folder)).toBeNull();
    writeFileSync(join(folder, "b.md"), "---\r\n'@gridloom/graf-io': patch\r\n---\r\n\r\nRead more.\r\n");
    expect(commandChangeset(folder)).toBe(
      '---\n"@gridloom/cli": patch\n---\n\nBundle the new @gridloom/graf-io.\n',
    );
  });
});

it("chooses the version of better-sqlite3 in the same way in every package that loads it", () => {
  const loaders = libraries.filter(({ manifest }) => manifest.dependencies?.["better-sqlite3"]);
  const sources = loaders.map(({ id }) => read("packages", id, "src", "sqlite-driver.ts"));
  expect(new Set(sources).size).toBe(1);
  for (const { manifest } of loaders) {
    expect(manifest.optionalDependencies).toEqual(command.manifest.optionalDependencies);
  }
});

it("ties the lockfile to no registry", () => {
  expect(read("pnpm-lock.yaml")).not.toMatch(/tarball:|registry:/);
});
