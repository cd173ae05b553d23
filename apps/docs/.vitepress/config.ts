import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig, type MarkdownRenderer } from "vitepress";
import { PAGES, REPOSITORY, SITE } from "../src/folders";
import { sidebar } from "../src/sidebar";

const packages = join(REPOSITORY, "packages").replaceAll("\\", "/");
/** Where the site is served from, such as `/gridloom/`. */
const base = process.env.DOCS_BASE ?? "/";

function plainCode(markdown: MarkdownRenderer): void {
  // Vue would evaluate {{ }} in it.
  markdown.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[index].content)}</code>`;
}

export default defineConfig({
  title: "Gridloom",
  description: "Store, exchange and solve energy-system studies with only Node installed.",
  lang: "en-GB",
  base,
  srcDir: PAGES,
  outDir: SITE,
  metaChunk: true,
  head: [["link", { rel: "icon", href: `${base}logo.svg` }]],
  markdown: {
    // A heading has the same anchor here as on a git host.
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    config: plainCode,
  },
  themeConfig: {
    logo: "/logo.svg",
    search: { provider: "local", options: { detailedView: true } },
    nav: [
      { text: "Tutorial", link: "/tutorial" },
      { text: "How-to", link: "/how-to/demand", activeMatch: "^/how-to/" },
      { text: "Reference", link: "/reference/commands", activeMatch: "^/reference/" },
      { text: "Packages", link: "/packages/runner", activeMatch: "^/(packages|api)/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: sidebar(),
    footer: { message: "Released under the MIT licence." },
  },
  transformPageData({ relativePath, frontmatter }) {
    const [folder] = relativePath.split("/");
    if (folder === "api") frontmatter.outline = [2, 3];
    // The outline's room is needed for the longest equations.
    if (folder === "equations") frontmatter.aside = false;
  },
  vite: {
    resolve: {
      alias: [
        { find: /^@gridloom\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
        { find: /^@gridloom\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      ],
    },
    // The solver imports Node's threads on demand, which it never does when it is given a runtime.
    worker: { format: "es", rollupOptions: { external: [/^node:/] } },
    build: { target: "es2022", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  },
});
