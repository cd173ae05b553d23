// The root package is what an install from Git gets: the command under another name.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, root } from "./workspace";

const path = join(root, "package.json");
const manifest = { ...JSON.parse(readFileSync(path, "utf8")), version: command.manifest.version };
writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
