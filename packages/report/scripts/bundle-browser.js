// Bundles browser/ into one source file, so that the package reads no file when it runs.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const target = `${root}src/page/bundle.generated.ts`;

const [script, style] = ["main.ts", "style.css"].map(
  (entry) =>
    buildSync({
      entryPoints: [`${root}browser/${entry}`],
      bundle: true,
      minify: true,
      target: "es2020",
      legalComments: "none",
      write: false,
    }).outputFiles[0].text,
);

// Their licences ask that the notice goes wherever the code goes, which is into every report.
const notices = ["uplot", "@dagrejs/dagre"]
  .map((name) => `${name}\n${readFileSync(`${root}node_modules/${name}/LICENSE`, "utf8")}`)
  .join("\n");

const source = `// Written by scripts/bundle-browser.js.
export const SCRIPT: string = ${JSON.stringify(`/*\n${notices}*/\n${script}`)};
export const STYLE: string = ${JSON.stringify(style)};
`;
if (!existsSync(target) || readFileSync(target, "utf8") !== source) {
  writeFileSync(`${target}.${process.pid}`, source);
  renameSync(`${target}.${process.pid}`, target);
}
