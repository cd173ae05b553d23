// The command bundles every package, so it names them as devDependencies, for which Changesets
// releases nothing. This adds the changeset that it is owed.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandChangeset } from "./command-changeset";
import { root } from "./workspace";

const folder = join(root, ".changeset");
const text = commandChangeset(folder);
if (text !== null) writeFileSync(join(folder, "bundled-packages.md"), text);
