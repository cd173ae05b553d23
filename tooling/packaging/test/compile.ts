import ts from "typescript";

/** A user's strictest settings: the packages' own declarations are checked, without Node's types to lean on. */
const OPTIONS = {
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
  types: [],
  strict: true,
  skipDefaultLibCheck: true,
};

const host = ts.createCompilerHost(OPTIONS);
const { getSourceFile } = host;
const parsed = new Map();
host.getSourceFile = (path, ...rest) => {
  if (!path.startsWith(host.getDefaultLibLocation())) return getSourceFile(path, ...rest);
  if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
  return parsed.get(path);
};

/** Writes each file's JavaScript beside it, and returns the compiler's complaints. */
export function compile(files) {
  const program = ts.createProgram(files, OPTIONS, host);
  const checked = program
    .getSourceFiles()
    .filter(({ fileName }) => !/\/@types\/|undici-types/.test(fileName));
  const complaints = checked.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  program.emit();
  return ts.formatDiagnostics(complaints, host);
}
