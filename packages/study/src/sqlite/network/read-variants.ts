import type { NetworkScenario } from "@gridloom/model-core/network";
import type { Element, TableReader } from "../table-reader";

export interface StoredAlternative {
  readonly name: string;
  readonly description?: string;
  /** It lies under every scenario without being listed. */
  readonly isCommon: boolean;
}

export interface Variants {
  readonly alternatives: ReadonlyMap<unknown, StoredAlternative>;
  readonly scenarios: readonly NetworkScenario[];
}

function described({ label, description }: Element): { name: string; description?: string } {
  return { name: label, ...(typeof description === "string" && { description }) };
}

/** The alternatives by id, and the scenarios. */
export function readVariants(reader: TableReader): Variants {
  const alternatives = new Map<unknown, StoredAlternative>(
    reader
      .elements("Alternative", ["description", "is_common"])
      .map((element) => [element.id, { ...described(element), isCommon: element.is_common === 1 }]),
  );
  const scenarios = reader.elements("Scenario", ["description"]).map((element) => {
    const ranks = reader.vector("Scenario_vector_alternatives", ["alternative_id"], element.id);
    const ranked = ranks.flatMap(([id], rank) => {
      const alternative = alternatives.get(id);
      if (alternative && !alternative.isCommon) return [alternative.name];
      const fault = alternative ? "is common, so it lies under every scenario already" : "does not exist";
      reader.faults.error("unknown-alternative", `The alternative in position ${rank + 1} ${fault}.`, {
        place: reader.at("Scenario", element, "alternative_id"),
        hint: "Take it out of Scenario_vector_alternatives.",
      });
      return [];
    });
    return { ...described(element), alternatives: ranked };
  });
  return { alternatives, scenarios };
}
