import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { findLink } from "./graf-links";
import { grafMapping, type MappedVectorOptions, type Mapping, storedMapping } from "./mappings";
import type { Schema } from "./schema";
import type { Settings } from "./settings";

/**
 * A stage, a scenario, a block and any named dimensions, all starting at 1, with the vectors that follow
 * them. Moving changes no vector until `updateVectors`.
 *
 * @example
 * using cursor = study.cursor();
 * const capacity = cursor.mappedVector("PSRThermalPlant", "PotInst");
 * cursor.goToStage(13);
 * cursor.updateVectors(); // `capacity` now holds each plant's value in stage 13
 */
export interface StudyCursor extends Disposable {
  /**
   * One value for each element, filled at once and overwritten by every update. A Graf link is used if
   * there is one. Values in the study follow the stage and the dimensions; those in a Graf file follow
   * the stage, the scenario and the block.
   */
  mappedVector(collection: string, attribute: string, options?: MappedVectorOptions): Float64Array;
  goToStage(stage: number): void;
  goToScenario(scenario: number): void;
  goToBlock(block: number): void;
  /** A dimension exists once a mapped vector names it. One named `block` is apart from `goToBlock`. */
  goToDimension(name: string, value: number): void;
  /**
   * Refreshes all vectors but those from hourly files, or only those with one of these filters. A vector
   * from the study itself also has its collection's name as a filter.
   */
  updateVectors(filters?: string | readonly string[]): void;
  /** Closes the Graf files. */
  close(): void;
}

export function createCursor(schema: Schema, settings: Settings): StudyCursor {
  const position = { stage: 1, scenario: 1, block: 1, dimensions: new Map<string, number>() };
  const vectors: { mapping: Mapping; tags: readonly string[] }[] = [];
  const stored = new Set<string>();
  const knownTags = new Set<string>();

  function mappedVector(
    collection: string,
    attribute: string,
    options: MappedVectorOptions = {},
  ): Float64Array {
    const link = findLink(schema.document, collection, attribute);
    const identity = JSON.stringify([collection, attribute]);
    if (!link && stored.has(identity))
      throw new InputError("mapped-twice", `${quote(attribute)} of ${collection} is already mapped.`);
    const mapping = link
      ? grafMapping(schema, settings, link, options)
      : storedMapping(schema, settings, collection, attribute, options);
    try {
      mapping.refresh(position);
    } catch (error) {
      mapping.close();
      throw error;
    }
    const tags = [...(options.filters ?? []), ...(link ? [] : [collection])];
    vectors.push({ mapping, tags });
    stored.add(identity);
    for (const tag of tags) knownTags.add(tag);
    for (const name of options.dimensions ?? [])
      position.dimensions.set(name, position.dimensions.get(name) ?? 1);
    return mapping.values;
  }

  function updateVectors(filters?: string | readonly string[]): void {
    const wanted = typeof filters === "string" ? [filters] : filters;
    const unknown = wanted?.find((filter) => !knownTags.has(filter));
    if (unknown !== undefined)
      throw new InputError("unknown-filter", `No mapped vector has the filter ${quote(unknown)}.`, {
        hint: didYouMean(unknown, knownTags),
      });
    for (const { mapping, tags } of vectors) {
      if (wanted ? tags.some((tag) => wanted.includes(tag)) : !mapping.isHourly) mapping.refresh(position);
    }
  }

  function goToDimension(name: string, value: number): void {
    if (!position.dimensions.has(name)) {
      throw new InputError("unknown-dimension", `No mapped vector has the dimension ${quote(name)}.`, {
        hint: didYouMean(name, position.dimensions.keys()),
      });
    }
    position.dimensions.set(name, value);
  }

  const goTo =
    (part: "stage" | "scenario" | "block") =>
    (value: number): void => {
      position[part] = value;
    };
  const close = (): void => {
    for (const { mapping } of vectors) mapping.close();
  };
  return {
    mappedVector,
    goToStage: goTo("stage"),
    goToScenario: goTo("scenario"),
    goToBlock: goTo("block"),
    goToDimension,
    updateVectors,
    close,
    [Symbol.dispose]: close,
  };
}
