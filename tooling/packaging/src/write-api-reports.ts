import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiReports, reportFolder } from "./api-report";

for (const [name, text] of apiReports()) writeFileSync(join(reportFolder, name), text);
