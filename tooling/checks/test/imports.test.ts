import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));

/** Besides `diagnostics` and `tabular`, which any package may import. */
const MAY_IMPORT = {
  diagnostics: [],
  tabular: [],
  "schema-conventions": [],
  migrations: [],
  timeseries: ["schema-conventions"],
  "sqlite-db": ["schema-conventions", "migrations", "timeseries"],
  "graf-io": [],
  "open-study": ["graf-io", "timeseries"],
  solver: [],
  "model-core": ["solver"],
  "tulipa-csv": ["model-core"],
  "flextool-db": ["model-core"],
  study: ["model-core", "sqlite-db", "graf-io"],
  report: ["model-core"],
  runner: readdirSync(packages),
};

const manifestOf = (name) => JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));

function importsOf(name) {
  const source = join(packages, name, "src");
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const path = join(source, file);
      return ts
        .preProcessFile(readFileSync(path, "utf8"))
        .importedFiles.map(({ fileName }) => ({ path, specifier: fileName }));
    });
}

function installedWith(name) {
  return Object.keys(manifestOf(name).dependencies ?? {}).flatMap((dependency) =>
    dependency.startsWith("@gridloom/")
      ? [dependency, ...installedWith(dependency.split("/")[1])]
      : dependency,
  );
}

describe.for(readdirSync(packages))("%s", (name) => {
  const { dependencies, peerDependencies, devDependencies } = manifestOf(name);
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies });

  it("depends only on the packages that the architecture allows", () => {
    const allowed = ["diagnostics", "tabular", ...MAY_IMPORT[name]].map((other) => `@gridloom/${other}`);
    expect(declared.filter((other) => other.startsWith("@gridloom/") && !allowed.includes(other))).toEqual(
      [],
    );
  });

  it("imports only its own files and what it declares", () => {
    const strays = importsOf(name).filter(({ path, specifier }) => {
      if (specifier.startsWith("."))
        return !resolve(dirname(path), specifier).startsWith(join(packages, name) + sep);
      return !isBuiltin(specifier) && !declared.some((other) => `${specifier}/`.startsWith(`${other}/`));
    });
    expect(strays).toEqual([]);
  });
});

it("keeps model-core away from files and Node", () => {
  const ofNode = ({ specifier }) =>
    isBuiltin(specifier) || /\/(files|xlsx|parquet|external)$/.test(specifier);
  expect(importsOf("model-core").filter(ofNode)).toEqual([]);
});

it("compiles nothing for graf-io and tulipa-csv, and brings no solver with migrations", () => {
  expect([...installedWith("graf-io"), ...installedWith("tulipa-csv")]).not.toContain("better-sqlite3");
  expect(installedWith("migrations")).not.toContain("highs");
});
