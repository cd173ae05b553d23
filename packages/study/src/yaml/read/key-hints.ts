import type { NetworkClassName } from "@gridloom/model-core/network";
import { DIRECTIONS, declarationOf, RESERVE_SECTIONS, SECTIONS, type Section } from "../layout";

function pathsUnder(prefix: string, sections: readonly Section[]): [NetworkClassName, string][] {
  return sections.flatMap((section): [NetworkClassName, string][] => {
    const { className, sections: below } = section.inner ?? section;
    const path = `${prefix}${section.single ?? `${section.key}.NAME${section.inner ? ".NAME" : ""}`}`;
    return className ? [[className, path], ...pathsUnder(`${path}.`, below)] : [];
  });
}

/** Where the entities of each class stand in the file, such as `units.NAME.outputs.NAME`. */
function classPaths(): [NetworkClassName, string][] {
  return [...pathsUnder("", SECTIONS), ...pathsUnder(`reserves.NAME.${DIRECTIONS[0]}.`, RESERVE_SECTIONS)];
}

/** For a key that is right somewhere else: a parameter of another class, or FlexTool's name for a class. */
export function misplacedKeyHint(key: string): string | undefined {
  const paths = classPaths()
    .filter(
      ([className]) =>
        (key.includes("__") && className === key) || Object.hasOwn(declarationOf(className).parameters, key),
    )
    .map(([, path]) => path);
  return paths.length > 0 ? `It belongs under ${paths.join(" or ")}.` : undefined;
}

/** For a key of an entity that may have been meant to stand further out. */
export function entityKeyHint(key: string): string | undefined {
  const isSection = SECTIONS.some((section) => section.key === key || section.single === key);
  return misplacedKeyHint(key) ?? (isSection ? "If it starts a section, it is indented too far." : undefined);
}
