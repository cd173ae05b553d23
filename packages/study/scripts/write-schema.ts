import { writeFileSync } from "node:fs";
import { yamlModelSchema } from "../src/yaml";

writeFileSync(new URL("../model.schema.json", import.meta.url), JSON.stringify(yamlModelSchema()));
