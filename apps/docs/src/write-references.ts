import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "./folders";
import { REFERENCES } from "./references";

for (const [file, generate] of Object.entries(REFERENCES))
  writeFileSync(join(REPOSITORY, file), await generate());
