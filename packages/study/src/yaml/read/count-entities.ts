import { SECTIONS, type Section } from "../layout";
import { entryOf, type YamlNode } from "../syntax/tree";

function inSections(sections: readonly Section[], node: YamlNode): number {
  let count = 0;
  for (const section of sections) count += inSection(section, entryOf(node, section.key)?.value);
  return count;
}

function inSection({ inner, sections }: Section, node: YamlNode | undefined): number {
  if (node?.kind === "list") return inner ? 0 : node.items.length;
  if (node?.kind !== "map") return node?.kind === "scalar" && !inner ? 1 : 0;
  let count = 0;
  for (const { value } of node.entries)
    count += inner ? inSection(inner, value) : 1 + inSections(sections, value);
  return count;
}

/** The entities and links that a file spells out, found without building any. It implies some more. */
export function countEntities(root: YamlNode): number {
  const alternatives = entryOf(root, "alternatives")?.value;
  const layers = alternatives?.kind === "map" ? alternatives.entries.map(({ value }) => value) : [];
  return [root, ...layers].reduce((count, layer) => count + inSections(SECTIONS, layer), 0);
}
