import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import Slugger from "github-slugger";
import { expect, it } from "vitest";
import { pages, parse, readPage, root } from "./markdown";

function anchorsOf(page) {
  const slugger = new Slugger();
  const textOf = ({ children }) =>
    children.map(({ type, content }) => (type === "text" || type === "code_inline" ? content : "")).join("");
  return parse(readPage(page)).flatMap((token, index, tokens) =>
    token.type === "heading_open" ? slugger.slug(textOf(tokens[index + 1])) : [],
  );
}

/** Links and images. Other hosts are never asked, so links to them are left out. */
function linksIn(text) {
  const inline = parse(text).flatMap(({ children }) => children ?? []);
  return inline
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .filter((link) => !/^(https?|mailto):/.test(link));
}

/** Spelt exactly, even where the file system ignores case. */
function exists(path) {
  if (path === ".") return true;
  const folder = posix.dirname(path);
  return exists(folder) && readdirSync(join(root, folder)).includes(posix.basename(path));
}

function deadLinks(page, text) {
  return linksIn(text).filter((link) => {
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (path.startsWith("/") || !exists(target)) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
  });
}

it.for(pages.map((page) => [page]))("%s has no dead link", ([page]) => {
  expect(deadLinks(page, readPage(page))).toEqual([]);
});

it("finds missing files and anchors", () => {
  const dead = ["none.md", "Limits.md", "limits.md#none", "#none", "/limits.md", "../../outside.md"];
  const text = [...dead, "limits.md#limits", "../examples/"].map((link) => `[text](${link})`).join(" ");
  expect(deadLinks("docs/index.md", text)).toEqual(dead);
});

it("points from the page of limits to those of every format", () => {
  const stated = pages
    .filter((page) => page.startsWith("docs/formats/") && anchorsOf(page).includes("limits"))
    .map((page) => `${posix.relative("docs", page)}#limits`);
  expect(stated.length).toBeGreaterThan(0);
  expect(linksIn(readPage("docs/limits.md"))).toEqual(expect.arrayContaining(stated));
});
