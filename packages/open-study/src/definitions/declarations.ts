import type { JsonObject } from "../json/value";
import { entryOf } from "../keys";
import type { RelationDefinition } from "../relations/known";
import type { ValueType } from "../values";

export interface DeclaredAttribute {
  readonly vector: boolean;
  readonly type: ValueType;
  /** How many indices a key has: 2 for `CEsp(1,1)`. */
  readonly dimensions: number;
  /** The date vector that a vector follows. */
  readonly index: string | null;
}

const scalar = (type: ValueType): DeclaredAttribute => ({ vector: false, type, dimensions: 0, index: null });

export const STUDY_COUNTS = [
  "Tipo_Etapa",
  "Ano_inicial",
  "Etapa_inicial",
  "NumeroEtapas",
  "NumberSimulations",
  "NumberOpenings",
  "NumberBlocks",
  "NumeroBlocosDemanda",
];

const EVERYWHERE = new Map([
  ["name", scalar("string")],
  ["code", scalar("integer")],
  ["AVId", scalar("string")],
]);

const BUILT_IN = new Map([
  ["PSRSystem", new Map([["id", scalar("string")]])],
  ["PSRStudy", new Map(STUDY_COUNTS.map((name) => [name, scalar("integer")]))],
]);

/** What the user's definition files say. */
export class Declarations {
  readonly attributes = new Map<string, Map<string, DeclaredAttribute>>();
  readonly relations: RelationDefinition[] = [];
  readonly defaults = new Map<string, JsonObject>();

  of(collection: string): Map<string, DeclaredAttribute> {
    return entryOf(this.attributes, collection, () => new Map());
  }

  find(collection: string, name: string): DeclaredAttribute | undefined {
    return (
      this.attributes.get(collection)?.get(name) ??
      BUILT_IN.get(collection)?.get(name) ??
      EVERYWHERE.get(name)
    );
  }

  names(collection: string): string[] {
    return [EVERYWHERE, BUILT_IN.get(collection), this.attributes.get(collection)].flatMap((known) => [
      ...(known?.keys() ?? []),
    ]);
  }
}
