import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { command, libraries } from "./workspace";

/** The packages that a changeset's front matter releases. */
function releasedBy(changeset: string): string[] {
  const frontMatter = changeset.split("---")[1] ?? "";
  return [...frontMatter.matchAll(/(@[\w/-]+)["']?\s*:\s*["']?(?:patch|minor|major)/g)].map(
    ([, name]) => name,
  );
}

/** A patch release of the command, if the changesets in `folder` release a package that it bundles. */
export function commandChangeset(folder: string): string | null {
  const released = readdirSync(folder)
    .filter((file) => file.endsWith(".md") && file !== "README.md")
    .flatMap((file) => releasedBy(readFileSync(join(folder, file), "utf8")));
  const bundled = libraries.map(({ manifest }) => manifest.name).filter((name) => released.includes(name));
  if (bundled.length === 0) return null;
  return `---\n"${command.manifest.name}": patch\n---\n\nBundle the new ${bundled.join(", ")}.\n`;
}
