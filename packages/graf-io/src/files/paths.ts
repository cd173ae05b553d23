import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";

export type GrafForm = "hdr" | "dat" | "csv";

const FORMS: readonly GrafForm[] = ["hdr", "dat", "csv"];

export function formByExtension(path: string): GrafForm | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return extension === "bin" ? "hdr" : FORMS.find((form) => form === extension);
}

/** The two files of a pair, given either of them or their common stem. */
export function pairPaths(path: string): { header: string; body: string } {
  const given = formByExtension(path) === "hdr" ? extname(path) : "";
  const stem = path.slice(0, path.length - given.length);
  const withExtension = (extension: string): string => {
    if (given.toLowerCase() === extension) return path;
    const spellings = [stem + extension, stem + extension.toUpperCase()];
    if (/[A-Z]/.test(given)) spellings.reverse();
    return spellings.find(existsSync) ?? spellings[0];
  };
  return { header: withExtension(".hdr"), body: withExtension(".bin") };
}

/** Adds the extension of whichever form exists to a path that lacks one. */
export function completePath(path: string): string {
  if (formByExtension(path) !== undefined || (existsSync(path) && statSync(path).isFile())) return path;
  return (
    FORMS.flatMap((form) => [`${path}.${form}`, `${path}.${form.toUpperCase()}`]).find(existsSync) ?? path
  );
}
