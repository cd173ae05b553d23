import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packAll, tarballName, withDependencies } from "./tarballs";
import { command, libraries, root } from "./workspace";

const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
packAll(folder);

for (const library of libraries) {
  mkdirSync(join(folder, library.id));
  for (const name of withDependencies(library).map(tarballName)) {
    copyFileSync(join(folder, name), join(folder, library.id, name));
  }
}

console.log(`The command:  npm install --global ./tarballs/${tarballName(command)}`);
console.log(`A package:    npm install ${join(folder, "<name>", "*.tgz")}`);
