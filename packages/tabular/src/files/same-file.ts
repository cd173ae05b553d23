import { statSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";

/** The same for every name and link of a file. Null if there is none, or its disk does not number files. */
function identityOf(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? null : `${dev}:${ino}`;
  } catch {
    // Reading or writing it will say what is wrong.
    return null;
  }
}

/** Throws an `InputError` if writing `output` would replace `input`, which not even `force` should allow. */
export function refuseSameFile(output: string, input: string): void {
  const identity = identityOf(output);
  if (identity === null || identity !== identityOf(input)) return;
  throw new InputError("same-file", "It cannot be written: it is the input.", {
    place: { file: output },
    hint: "Choose another name.",
  });
}
