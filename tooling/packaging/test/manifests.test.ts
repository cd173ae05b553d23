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
    const declared = Object.keys(manifest.dependencies ?? {}).filter((name) => !name.startsWith("@types/"));
    expect(declared.sort()).toEqual(importedBy(one));
  });
});

describe("the command", () => {
  it("declares what its source imports", () => {
    const declared = Object.keys({ ...command.manifest.dependencies, ...command.manifest.devDependencies });
    expect(declared).toEqual(expect.arrayContaining(importedBy(command)));
  });

  it("is the same when it is installed from Git, as the root package", () => {
    const { version, dependencies } = command.manifest;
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

it("ties the lockfile to no registry", () => {
  expect(read("pnpm-lock.yaml")).not.toMatch(/tarball:|registry:/);
});
