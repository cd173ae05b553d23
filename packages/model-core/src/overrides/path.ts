import { DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Overrides, OverrideValue } from "./overrides";

/** An override's path, cut at its first and last dot. `names` is empty if there is only one dot. */
export interface Path {
  readonly kind: string;
  readonly names: string;
  readonly parameter: string;
}

/** Applies each override in order, and throws the faults of all of them together. */
export function forEachOverride(
  overrides: Overrides,
  example: string,
  apply: (path: Path, value: OverrideValue) => void,
): void {
  const faults = new DiagnosticList();
  for (const [text, value] of Object.entries(overrides)) {
    try {
      apply(splitPath(text, example), value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.addAll(error.diagnostics.map((fault) => ({ ...fault, place: { entity: `set ${text}` } })));
    }
  }
  faults.throwIfErrors();
}

function splitPath(text: string, example: string): Path {
  const [first, last] = [text.indexOf("."), text.lastIndexOf(".")];
  if (first < 0) {
    throw new InputError("invalid-path", "A path has a class, names and a parameter, joined by dots.", {
      hint: `One such is ${example}.`,
    });
  }
  return {
    kind: text.slice(0, first).trim(),
    names: text.slice(first + 1, Math.max(first + 1, last)),
    parameter: text.slice(last + 1).trim(),
  };
}

/** Names as a path spells them so that they can be read in only one way. */
export function spellNames(names: readonly string[]): string {
  return names.map((name) => (name.includes(".") ? `"${name}"` : name)).join(".");
}

function spells(text: string, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined) return text === "";
  return [name, `"${name}"`].some((form) =>
    rest.length === 0
      ? text === form
      : text.startsWith(`${form}.`) && spells(text.slice(form.length + 1), rest),
  );
}

/** The one entity that a path names. Matching against those that exist is what lets names hold dots. */
export function findEntity<Entity>(
  { kind, names }: Path,
  entities: readonly Entity[],
  namesOf: (entity: Entity) => readonly string[],
): Entity {
  const spelled = (entity: Entity): string => spellNames(namesOf(entity));
  const found = entities.filter((entity) => spells(names, namesOf(entity)));
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const spellings = [...new Set(found.map(spelled))];
    throw new InputError("ambiguous-name", `${quote(names)} fits ${found.length} entities of ${kind}.`, {
      hint: spellings.length > 1 ? `Write ${spellings.join(" or ")}.` : undefined,
    });
  }
  const known = entities.map(spelled);
  const example = known.length > 0 ? `One is ${quote(known[0])}.` : "It has none at all.";
  const message = names === "" ? `The path names no ${kind}.` : `The model has no ${kind} ${quote(names)}.`;
  throw new InputError("unknown-entity", message, { hint: didYouMean(names, known) ?? example });
}

export function unknownKind(
  { kind }: Path,
  word: string,
  known: readonly string[],
  example: string,
): InputError {
  return new InputError(`unknown-${word}`, `${quote(kind)} is not a ${word} of this kind of model.`, {
    hint: didYouMean(kind, known) ?? `Its paths are like ${example}.`,
  });
}

/** `elsewhere` has a path, or the form of one, for each other class that does have the parameter. */
export function unknownParameter(
  { kind, parameter }: Path,
  known: readonly string[],
  elsewhere: readonly string[],
): InputError {
  return new InputError("unknown-parameter", `${quote(parameter)} is not a parameter of ${kind}.`, {
    hint: elsewhere.length > 0 ? `Write ${elsewhere.join(" or ")}.` : didYouMean(parameter, known),
  });
}
