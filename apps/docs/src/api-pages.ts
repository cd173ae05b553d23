import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Application, type ProjectReflection, ReflectionKind, type TypeDocOptions } from "typedoc";
import { load, type PluginOptions } from "typedoc-plugin-markdown";
import { PAGES, REPOSITORY } from "./folders";

const LAYOUT: Partial<PluginOptions> = {
  entryFileName: "index.md",
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  propertyMembersFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  typeDeclarationVisibility: "compact",
  sanitizeComments: true,
  pageTitleTemplates: { module: "API of @gridloom/{name}" },
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true, hideValues: true },
};

/** The source of every subpath that a package exports. */
function entryPoints(): string[] {
  const packages = join(REPOSITORY, "packages");
  return readdirSync(packages).flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
    return Object.keys(exports)
      .filter((subpath) => !subpath.endsWith(".json"))
      .map((subpath) => join(packages, name, "src", subpath, "index.ts").replaceAll("\\", "/"));
  });
}

function rename(project: ProjectReflection): void {
  for (const entry of project.children ?? []) entry.name = entry.name.replace("/src", "");
  // A destructured parameter has no name of its own.
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter))
    if (parameter.name === "__namedParameters") parameter.name = "options";
}

/** One page for each package and subpath, from its types and doc comments. */
export async function writeApiPages(): Promise<void> {
  const out = join(PAGES, "api");
  const options: TypeDocOptions = {
    ...LAYOUT,
    plugin: [load as never],
    name: "API",
    entryPoints: entryPoints(),
    tsconfig: join(REPOSITORY, "tsconfig.json"),
    router: "module",
    readme: "none",
    groupOrder: ["Functions", "Classes", "Variables", "*"],
    sort: ["source-order"],
    disableSources: true,
    excludeExternals: true,
    skipErrorChecking: true,
    logLevel: "Error",
    outputs: [{ name: "markdown", path: out }],
  };
  const application = await Application.bootstrapWithPlugins(options, []);
  const project = await application.convert();
  if (!project) throw new Error("TypeDoc could not read the packages.");
  rename(project);
  await application.generateOutputs(project);
  if (application.logger.hasErrors()) throw new Error("TypeDoc could not write the API pages.");
  rmSync(join(out, "index.md"));
}
