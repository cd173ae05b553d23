import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { PAGES, REPOSITORY } from "./folders";

/** Code comes first, so that what only looks like a link in it is passed over. */
const CODE_OR_LINK = /^ *```[\s\S]*?^ *```|`[^`\n]*`|(!?)\[([^\]]*)\]\(([^)\s#:]+)(#[^)\s]*)?\)/gm;
/** A link to a YAML, CSV or SQL file on a line of its own. The site shows the file under it. */
const EXAMPLE = /^\[[^\]]*\]\(([^)\s]+\.(?:yaml|csv|sql))\)$/gm;

/** Each page's path in the repository, and its path in the site. */
function listPages(): Map<string, string> {
  const manual = readdirSync(join(REPOSITORY, "docs"), { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".md"))
    .map((file): [string, string] => [`docs/${file}`, file]);
  const readmes = ["packages", "apps", "examples"].flatMap((folder) =>
    readdirSync(join(REPOSITORY, folder)).map((name): [string, string] => [
      `${folder}/${name}/README.md`,
      `${folder === "examples" ? folder : "packages"}/${name}.md`,
    ]),
  );
  return new Map([...manual, ...readmes.filter(([file]) => existsSync(join(REPOSITORY, file)))]);
}

/** Where a link to `target` leads in the site; null for a folder, which the site cannot show. */
function placeInSite(target: string, pages: ReadonlyMap<string, string>): string | null {
  const page = target === "README.md" ? "index.md" : (pages.get(target) ?? pages.get(`${target}/README.md`));
  if (page) return page;
  const path = join(REPOSITORY, target);
  if (statSync(path).isDirectory()) return null;
  if (/\.(png|svg)$/.test(target)) {
    cpSync(path, join(PAGES, target));
    return target;
  }
  // As text, a browser shows the file instead of saving it.
  cpSync(path, join(PAGES, "public", "files", `${target}.txt`));
  return `files/${target}.txt`;
}

function withSiteLinks(file: string, page: string, pages: ReadonlyMap<string, string>): string {
  const inRepository = (link: string): string => posix.join(posix.dirname(file), link).replace(/\/$/, "");
  return readFileSync(join(REPOSITORY, file), "utf8")
    .replace(EXAMPLE, (line, link) => `${line}\n\n<<< @/../../../${inRepository(link)}`)
    .replace(CODE_OR_LINK, (whole, mark, text, link, anchor = "") => {
      if (link === undefined) return whole;
      const target = inRepository(link);
      if (!existsSync(join(REPOSITORY, target))) throw new Error(`${file} has a dead link: ${link}`);
      const place = placeInSite(target, pages);
      if (place === null) return text;
      return `${mark}[${text}](./${posix.relative(posix.dirname(page), place)}${anchor})`;
    });
}

/** The API pages exist only in the site, so a README cannot link to them itself. */
function withApiLink(file: string, text: string): string {
  const [folder, name] = file.split("/");
  return folder === "packages" ? text.replace(/^# .*/, `$&\n\n[API reference](../api/${name}.md)`) : text;
}

/** Copies docs/ and the READMEs. Their links are written for the repository, and are redirected. */
export function gatherPages(): void {
  const pages = listPages();
  for (const [file, page] of pages) {
    mkdirSync(dirname(join(PAGES, page)), { recursive: true });
    writeFileSync(join(PAGES, page), withApiLink(file, withSiteLinks(file, page, pages)));
  }
}
