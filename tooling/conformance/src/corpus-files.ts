import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Other projects' files with their expected results. They are read in place and never committed. */
const root =
  process.env.GRIDLOOM_CORPUS ?? fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));

export const hasCorpus: boolean = existsSync(root);

export const NO_CORPUS = `No corpus at ${root}; set GRIDLOOM_CORPUS to its folder.`;

export function corpusPath(...parts: string[]): string {
  return join(root, ...parts);
}

export function readCorpusJson<T>(...parts: string[]): T {
  return JSON.parse(readFileSync(corpusPath(...parts), "utf8")) as T;
}

/** Copies a Tulipa case into a folder, where it can be edited; the corpus itself may be read-only. */
export function copyTulipaCase(name: string, folder: string): string {
  const source = corpusPath("tulipa", name);
  for (const file of readdirSync(source).filter((own) => own.endsWith(".csv"))) {
    writeFileSync(join(folder, file), readFileSync(join(source, file)));
  }
  return folder;
}

/** The European case lacks two profile files. Their values do not change the size of its problem. */
export function completeEuropeanCase(folder: string): string {
  copyTulipaCase("v0.8/EU", folder);
  const availability = readFileSync(corpusPath("tulipa", "v0.8/EU/recovered/availability-NL-BE.csv"));
  writeFileSync(join(folder, "profiles-rep-periods-availability.csv"), availability);
  writeFileSync(
    join(folder, "profiles-rep-periods-inflows.csv"),
    ",,,p.u.\nprofile_name,rep_period,timestep,value\n",
  );
  return folder;
}
