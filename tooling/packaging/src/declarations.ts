import { join } from "node:path";
import ts from "typescript";
import { root } from "./workspace";

const declarationFileOf = (source: string): string => source.replace(/\.ts$/, ".d.ts");

function presetOptions(): ts.CompilerOptions {
  const folder = join(root, "tooling", "presets");
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return { ...options, typeRoots: [join(root, "node_modules", "@types")] };
}

/** The declaration file of every source file that `sources` reach, by path. Nothing is written. */
function emitDeclarations(sources: readonly string[]): Map<string, string> {
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(sources, { ...presetOptions(), ...emit, removeComments: true });
  const files = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(path, text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}

export interface Declarations {
  readonly checker: ts.TypeChecker;
  exportsOf(source: string): ts.Symbol[];
}

/** The sources as their users' compiler sees them: signatures without bodies or comments. */
export function readDeclarations(sources: readonly string[]): Declarations {
  const files = emitDeclarations(sources);
  const options = presetOptions();
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => files.get(path) ?? files.get(declarationFileOf(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram(sources, options, host);
  const checker = program.getTypeChecker();
  return {
    checker,
    exportsOf(source) {
      const file = program.getSourceFile(source);
      if (!file) throw new Error(`${source} is missing.`);
      const module = checker.getSymbolAtLocation(file);
      return module ? checker.getExportsOfModule(module) : [];
    },
  };
}
