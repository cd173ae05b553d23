import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const APP = fileURLToPath(new URL("..", import.meta.url));
export const REPOSITORY = join(APP, "..", "..");
/** The site's Markdown, gathered from the repository and generated from its code. */
export const PAGES = join(APP, ".pages");
export const SITE = join(APP, "dist");
