/** `at` is an offset into the text. */
export interface Scalar {
  readonly kind: "scalar";
  readonly at: number;
  /** As written: what it means depends on the parameter, so `no` can be a name and `2030` a period. */
  readonly text: string;
}

/** `blank` is nothing at all after a key; `null` is the word, or `~`. */
export interface Nothing {
  readonly kind: "blank" | "null";
  readonly at: number;
}

export interface List {
  readonly kind: "list";
  readonly at: number;
  readonly items: readonly YamlNode[];
}

export interface Entry {
  readonly key: string;
  readonly at: number;
  readonly value: YamlNode;
}

export interface YamlMap {
  readonly kind: "map";
  readonly at: number;
  readonly entries: readonly Entry[];
}

export type YamlNode = Scalar | Nothing | List | YamlMap;

export function isNothing(node: YamlNode): node is Nothing {
  return node.kind === "blank" || node.kind === "null";
}

export function entryOf(node: YamlNode, key: string): Entry | undefined {
  return node.kind === "map" ? node.entries.find((entry) => entry.key === key) : undefined;
}
