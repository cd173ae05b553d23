import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { PAGES } from "./folders";

interface Section {
  readonly text: string;
  /** These come first, in this order. */
  readonly pages?: readonly string[];
  /** It also takes the pages in this folder that no section names. */
  readonly folder?: string;
}

const howTo = (names: string): string[] => names.split(/\s+/).map((name) => `how-to/${name}`);

const SECTIONS: readonly Section[] = [
  { text: "Start", pages: ["install", "tutorial", "playground"] },
  { text: "Coming from", pages: ["coming-from/tulipa", "coming-from/flextool"], folder: "coming-from" },
  {
    text: "Model a system",
    pages: howTo(`demand wind connections battery hydro-reservoir pumped-storage river-system
      combined-heat-and-power unit-commitment co2 reserves non-synchronous-limit`),
    folder: "examples",
  },
  {
    text: "Time and investment",
    pages: howTo(`time-structure series-files investment multi-year invest-then-dispatch rolling-window
      nested-solves stochastics`),
  },
  {
    text: "Run and read results",
    pages: howTo(`set-values scenarios batches reports curtailment optional-outputs aggregate-outputs
      solvers outside-solver faster-runs`),
  },
  { text: "Work with data", folder: "how-to" },
  { text: "Formats", pages: ["formats/yaml-model"], folder: "formats" },
  { text: "Equations", folder: "equations" },
  {
    text: "Reference",
    pages: ["reference/commands", "reference/network-parameters", "reference/graph-parameters"],
    folder: "reference",
  },
  { text: "Packages", folder: "packages" },
  { text: "API", folder: "api" },
  { text: "About", pages: ["performance", "limits", "architecture", "contributing"], folder: "" },
];

function itemOf(page: string): DefaultTheme.SidebarItem {
  const title = /^# (.+)$/m.exec(readFileSync(join(PAGES, `${page}.md`), "utf8"))?.[1] ?? page;
  return { text: title.replace(/[`\\]|(API of )?@gridloom\//g, ""), link: `/${page}` };
}

/** Every page but the landing page. One that no section names or has the folder of goes in the last. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const all = readdirSync(PAGES, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md") && file !== "index.md")
    .map((file) => file.replaceAll("\\", "/").slice(0, -".md".length))
    .sort();
  const homeOf = (page: string): Section | undefined =>
    SECTIONS.find(({ pages }) => pages?.includes(page)) ??
    SECTIONS.find(({ folder }) => page.startsWith(`${folder}/`)) ??
    SECTIONS.at(-1);
  return SECTIONS.map((section, index) => {
    const own = all.filter((page) => homeOf(page) === section);
    const ordered = new Set([...(section.pages ?? []).filter((page) => own.includes(page)), ...own]);
    return { text: section.text, collapsed: index > 0, items: [...ordered].map(itemOf) };
  });
}
