import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

const NOT_SOURCE = /^(\.|node_modules$|dist$|results$)/;

function markdownUnder(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCE.test(entry.name)) return [];
    const path = folder + entry.name;
    if (entry.isDirectory()) return markdownUnder(`${path}/`);
    return path.endsWith(".md") ? [path] : [];
  });
}

/** Every Markdown file, as a path from the root. */
export const pages = markdownUnder("");

export function parse(text) {
  return new MarkdownIt({ html: true }).parse(text.replace(/^---\r?\n[\s\S]*?\n---/, blankLines), {});
}

function blankLines(text) {
  return text.replace(/[^\n]/g, "");
}

export function readPage(page) {
  return readFileSync(join(root, page), "utf8");
}
