import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** The report's page reaches a build already bundled, so its libraries are not among the inputs. */
const PAGE = /^(.*)src\/page\/bundle\.generated\.ts$/;
const PAGE_LIBRARIES = ["uplot", "@dagrejs/dagre"];

function librariesOf(input: string): string[] {
  const report = PAGE.exec(input)?.[1];
  if (report !== undefined) return PAGE_LIBRARIES.map((name) => resolve(report, "node_modules", name));
  const library = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
  // tsup's own input is its few lines that stand in for `import.meta.url`.
  return library && !library.endsWith("/tsup") ? [resolve(library)] : [];
}

function noticeOf(library: string): string {
  const { name, version } = JSON.parse(readFileSync(join(library, "package.json"), "utf8"));
  const licence = readdirSync(library).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} would be bundled, but has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(library, licence), "utf8").trim()}\n`;
}

/** Writes the licence of every library that a build bundles to `dist/THIRD-PARTY-NOTICES.txt`. */
export const thirdPartyNotices: Plugin = {
  name: "third-party-notices",
  setup(build): void {
    build.onEnd(({ metafile }) => {
      const libraries = new Set(Object.keys(metafile?.inputs ?? {}).flatMap(librariesOf));
      if (libraries.size === 0) return;
      const notices = [...libraries].map(noticeOf).sort();
      mkdirSync("dist", { recursive: true });
      writeFileSync(join("dist", "THIRD-PARTY-NOTICES.txt"), notices.join(`\n${"-".repeat(80)}\n\n`));
    });
  },
};
