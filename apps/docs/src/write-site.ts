import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vitepress";
import { writeApiPages } from "./api-pages";
import { APP, PAGES, SITE } from "./folders";
import { gatherPages } from "./gather-pages";
import { serveSite } from "./serve";

rmSync(PAGES, { recursive: true, force: true });
cpSync(join(APP, "public"), join(PAGES, "public"), { recursive: true });
gatherPages();
await writeApiPages();
await build(APP);

if (process.argv.includes("--serve")) console.log(`Open ${(await serveSite()).url} (Ctrl-C stops)`);
else console.log(`The site is in ${SITE}. To read it: npm run docs -- --serve`);
