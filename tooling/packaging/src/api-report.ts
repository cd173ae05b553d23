import { join, resolve, sep } from "node:path";
import ts from "typescript";
import { type Declarations, readDeclarations } from "./declarations";
import { entryPointsOf, libraries, type Package, root } from "./workspace";

const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });

const byName = (a: ts.Symbol, b: ts.Symbol): number => a.name.localeCompare(b.name, "en");

function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isWithin(node: ts.Node, { folder }: Package): boolean {
  return resolve(node.getSourceFile().fileName).startsWith(join(folder, "src") + sep);
}

/** The top-level statements of `library` that declare `symbol`: several for an overloaded function. */
function statementsOf(symbol: ts.Symbol, library: Package): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isWithin(node, library));
}

function print(statement: ts.Node): string {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/^ *(private (?!constructor)|#private).*\n/gm, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
  return joinInnerTypes(ts.isVariableStatement(statement) ? withoutProse(text) : text);
}

/** The parameter tables are constants whose types spell out their sentences, which promise nothing. */
function withoutProse(constant: string): string {
  return constant.replace(/^ *(readonly )?meaning: .*\n/gm, "").replaceAll("readonly ", "");
}

/** Puts each short tuple or innermost object type on one line, unless it is the declaration's own body. */
function joinInnerTypes(text: string): string {
  const joinIfShort = (type: string): string => {
    const line = type.replace(/(?<=\[)\n *|\n *(?=\])/g, "").replace(/\n */g, " ");
    return line.length <= 140 ? line : type;
  };
  return text
    .replace(/\[\n[^[\]{}]*\]/g, joinIfShort)
    .replace(/\{\n[^{}]*\}/g, (type) => (text.endsWith(type) ? type : joinIfShort(type)));
}

/** What the `exported` symbols mention, directly or not, without its being exported. */
function reachedFrom(exported: Iterable<ts.Symbol>, library: Package, checker: ts.TypeChecker): ts.Symbol[] {
  const seen = new Set(exported);
  const exportCount = seen.size;
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const target = symbol && targetOf(symbol, checker);
    if (target && statementsOf(target, library).length > 0) seen.add(target);
    ts.forEachChild(node, visit);
  };
  // A set's iterator also yields what is added on the way.
  for (const symbol of seen) statementsOf(symbol, library).forEach(visit);
  return [...seen].slice(exportCount).sort(byName);
}

function isValue(symbol: ts.Symbol, checker: ts.TypeChecker): boolean {
  const isTypeOnly = symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
  return !isTypeOnly && (targetOf(symbol, checker).flags & ts.SymbolFlags.Value) !== 0;
}

function describeExport(symbol: ts.Symbol, library: Package, checker: ts.TypeChecker): string {
  const target = targetOf(symbol, checker);
  const statements = statementsOf(target, library);
  const keyword = isValue(symbol, checker) ? "export" : "export type";
  if (statements.length === 0) {
    const owner = libraries.find((other) => statementsOf(target, other).length > 0);
    return `${keyword} { ${symbol.name} } from "${owner?.manifest.name}";`;
  }
  const isPlain = target.name === symbol.name && isValue(symbol, checker) === isValue(target, checker);
  if (isPlain) return statements.map((statement) => `export ${print(statement)}`).join("\n");
  const name = target.name === symbol.name ? symbol.name : `${target.name} as ${symbol.name}`;
  return [`${keyword} { ${name} };`, ...statements.map(print)].join("\n");
}

const codeBlock = (parts: readonly string[]): string => `\`\`\`ts fragment\n${parts.join("\n\n")}\n\`\`\``;

function reportOf(library: Package, { checker, exportsOf }: Declarations): string {
  const parts = [`# ${library.manifest.name}`, "<!-- Written by `npm run api`. Do not edit. -->"];
  const shownIn = new Map<ts.Symbol, string>();
  for (const { specifier, source } of entryPointsOf(library)) {
    const symbols = exportsOf(source).sort(byName);
    const values = symbols.filter((symbol) => isValue(symbol, checker));
    const types = symbols.filter((symbol) => !isValue(symbol, checker));
    const texts = [...values, ...types].map((symbol) => {
      const target = targetOf(symbol, checker);
      if (shownIn.has(target)) return `export { ${symbol.name} } from "${shownIn.get(target)}";`;
      shownIn.set(target, specifier);
      return describeExport(symbol, library, checker);
    });
    parts.push(`## ${specifier}`, codeBlock(texts));
  }
  const reached = reachedFrom(shownIn.keys(), library, checker);
  const texts = reached.map((symbol) => statementsOf(symbol, library).map(print).join("\n"));
  if (texts.length > 0) parts.push("## Reached by the exports, but not exported", codeBlock(texts));
  return `${parts.join("\n\n")}\n`;
}

export const reportFolder = join(root, "tooling", "packaging", "api");

/** The report of each library's public API as its source now stands, by file name. */
export function apiReports(): Map<string, string> {
  const declarations = readDeclarations(libraries.flatMap(entryPointsOf).map(({ source }) => source));
  return new Map(libraries.map((library) => [`${library.id}.md`, reportOf(library, declarations)]));
}
