import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { pages, readPage, root } from "./markdown";
import { stepsOf } from "./sample-steps";

const GRIDLOOM = join(root, "apps/cli/dist/gridloom.js");
const TSCONFIG = join(root, "tooling/presets/tsconfig.json");

const samples = pages
  .filter((page) => page.startsWith("docs/") || page.endsWith("README.md"))
  .map((page) => ({ page, steps: stepsOf(readPage(page)) }))
  .filter(({ steps }) => steps.some(({ kind }) => kind !== "file"));

// Under this package's node_modules, the modules find its dependencies and are no part of the checkout.
const modules = mkdtempSync(join(root, "tooling/checks/node_modules/.samples-"));
const scratch = mkdtempSync(join(tmpdir(), "gridloom-samples-"));
const nameOf = (page, { line }) => `${page.replaceAll("/", "_")}_${line}`;
const sources = new Map(
  samples.flatMap(({ page, steps }) =>
    steps
      .filter(({ kind }) => kind === "module")
      .map((step) => [join(modules, `${nameOf(page, step)}.mts`), { page, ...step }]),
  ),
);

/** Each package and subpath, as its source. */
const fromSource = {
  name: "from-source",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@gridloom\// }, ({ path }) => {
      const [, name, subpath = ""] = path.split("/");
      return { path: join(root, "packages", name, "src", subpath, "index.ts") };
    }),
};

beforeAll(async () => {
  for (const [file, { text }] of sources) writeFileSync(file, `${text}\nexport {};\n`);
  await build({
    entryPoints: {
      ...Object.fromEntries([...sources].map(([file, step]) => [nameOf(step.page, step), file])),
      // The runner starts its batch worker as a file beside itself.
      "batch-worker": join(root, "packages/runner/src/batch/worker.ts"),
    },
    outdir: modules,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: ["better-sqlite3", "highs"],
    plugins: [fromSource],
    banner: {
      js: 'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);',
    },
  });
  writeFileSync(join(modules, "package.json"), '{ "type": "module" }');
});

afterAll(() => {
  for (const folder of [modules, scratch]) rmSync(folder, { recursive: true, force: true });
});

function node(args, cwd) {
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 26 }, (error, _, stderr) =>
      resolve({ exitCode: error ? (error.code ?? error.signal) : 0, stderr }),
    ),
  );
}

function newFolder() {
  const folder = mkdtempSync(join(scratch, "page-"));
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

vi.setConfig({ maxConcurrency: availableParallelism() });

describe.concurrent("following the page", () => {
  for (const { page, steps } of samples) {
    it(page, async ({ expect }) => {
      const folder = newFolder();
      for (const step of steps) {
        const place = `${page}:${step.line}`;
        if (step.kind === "refused") {
          throw new Error(
            `${place} is not a plain gridloom command; mark its block "sh fragment": ${step.text}`,
          );
        }
        if (step.kind === "file") {
          mkdirSync(dirname(join(folder, step.name)), { recursive: true });
          writeFileSync(join(folder, step.name), step.text);
          continue;
        }
        const args =
          step.kind === "module" ? [join(modules, `${nameOf(page, step)}.js`)] : [GRIDLOOM, ...step.args];
        const { exitCode, stderr } = await node(args, folder);
        expect(exitCode, `${place}\n${stderr}`).toBe(step.exitCode ?? 0);
      }
    });
  }
});

it("finds no type error in the TypeScript samples", () => {
  const { config } = ts.readConfigFile(TSCONFIG, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(TSCONFIG), undefined, TSCONFIG);
  const program = ts.createProgram([...sources.keys()], options);
  const errors = [...sources].flatMap(([path, { page, line }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${page}:${line + file.getLineAndCharacterOfPosition(start).line} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  });
  expect(sources.size).toBeGreaterThan(0);
  expect(errors).toEqual([]);
});

it("reads a page's steps as a reader and a shell would", () => {
  const blocks = [
    "sql\n-- file: a.sql\nSELECT 1;",
    "sh\n# First\ngridloom db set a label=\"Base case\" '#1'  # exits with 2\ngridloom info a | less",
    "sh fragment\nnpm start",
    "ts\nconsole.log(1);",
  ];
  expect(stepsOf(blocks.map((block) => `\`\`\`${block}\n\`\`\`\n`).join(""))).toMatchObject([
    { kind: "file", name: "a.sql", text: "SELECT 1;\n" },
    { kind: "command", line: 7, args: ["db", "set", "a", "label=Base case", "#1"], exitCode: 2 },
    { kind: "refused" },
    { kind: "module", text: "console.log(1);\n" },
  ]);
});
