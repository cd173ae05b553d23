import { InputError } from "@gridloom/diagnostics";
import type { Chain, Direction } from "./chain";
import type { Step } from "./step";

export function checkTarget({ steps }: Chain, version: number): void {
  if (Number.isInteger(version) && version >= 0 && version <= steps.length) return;
  throw new InputError("unknown-version", `There is no version ${version}.`, {
    hint: `Versions run from 0 to ${steps.length}.`,
  });
}

export function checkNotNewer({ steps }: Chain, version: number, file: string | undefined): void {
  if (version >= 0 && version <= steps.length) return;
  throw new InputError(
    version < 0 ? "unknown-version" : "newer-database",
    `The database is at version ${version}, but the migrations go from 0 to ${steps.length}.`,
    { place: { file }, hint: "Open it with the release that wrote it, or a later one." },
  );
}

export function checkDirection(
  direction: Direction | undefined,
  from: number,
  to: number,
  file?: string,
): void {
  if (direction === undefined || from === to || direction === (to > from ? "up" : "down")) return;
  throw new InputError(
    "wrong-direction",
    `The database is at version ${from}, so it cannot go ${direction} to ${to}.`,
    {
      place: { file },
      hint: `Migrate ${direction === "up" ? "down" : "up"} instead.`,
    },
  );
}

/** The steps from one version to another. Throws if one on the way down has no script. */
export function planSteps({ steps }: Chain, from: number, to: number): Step[] {
  if (to >= from) {
    return steps
      .slice(from, to)
      .map(({ up }, index) => ({ script: up, from: from + index, to: from + index + 1 }));
  }
  return steps
    .slice(to, from)
    .reverse()
    .map(({ up, down }, index) => {
      if (down) return { script: down, from: from - index, to: from - index - 1 };
      throw new InputError("no-down-script", `Migration ${from - index} cannot be undone.`, {
        place: { file: up.file },
        hint: "Add a down.sql beside it.",
      });
    });
}
