import { createHash } from "node:crypto";

/**
 * The SHA-256 of plain data. A model is hashed as it was read, not as files, so the hash covers series
 * from other files and ignores other scenarios, saved runs and the way a file was saved.
 */
export function hashOf(data: unknown): string {
  const hash = createHash("sha256");
  const add = (value: unknown): void => {
    if (value instanceof Float64Array) {
      hash.update(`<${value.length}>`).update(value);
    } else if (typeof value !== "object" || value === null) {
      hash.update(`${JSON.stringify(value)},`);
    } else if (Array.isArray(value) && value.every((item) => typeof item !== "object")) {
      hash.update(JSON.stringify(value));
    } else {
      for (const [key, item] of Object.entries(value)) {
        if (item === undefined) continue;
        hash.update(`${JSON.stringify(key)}:`);
        add(item);
      }
      hash.update("}");
    }
  };
  add(data);
  return hash.digest("hex");
}
