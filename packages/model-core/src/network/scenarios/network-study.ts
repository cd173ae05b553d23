import type { NetworkEntity, NetworkSettings } from "../input/network-model";
import type { NetworkClassName } from "../input/network-parameters";

type Clearable<Entity> = {
  readonly [Field in keyof Entity]: undefined extends Entity[Field] ? Entity[Field] | null : Entity[Field];
};

/**
 * What one layer says about an entity. A value replaces that of any lower layer as a whole, and
 * `null` puts the parameter back to its default.
 */
export type LayerEntity<Class extends NetworkClassName> = Clearable<NetworkEntity<Class>> & {
  /** Whether the entity takes part. If no layer of a scenario says, it does. */
  readonly active?: boolean;
};

/** Part of a model. Every `NetworkModel` is also a layer. */
export type NetworkLayer = { readonly [Class in NetworkClassName]?: readonly LayerEntity<Class>[] };

export interface NetworkAlternative {
  readonly name: string;
  readonly description?: string;
  readonly changes: NetworkLayer;
}

export interface NetworkScenario {
  readonly name: string;
  readonly description?: string;
  /** Lowest rank first: a later alternative overrides an earlier one. */
  readonly alternatives: readonly string[];
}

/**
 * A network model with all its variants, as plain data.
 *
 * @example
 * const study: NetworkStudy = {
 *   common: { unit: [{ name: "coal", existing: 500 }, { name: "wind", existing: 200, active: false }] },
 *   alternatives: [{ name: "windy", changes: { unit: [{ name: "wind", active: true }] } }],
 *   scenarios: [{ name: "today", alternatives: [] }, { name: "plan", alternatives: ["windy"] }],
 * };
 */
export interface NetworkStudy extends NetworkSettings {
  /** Lies under the alternatives of every scenario. Entities keep the order in which they first appear. */
  readonly common: NetworkLayer;
  readonly alternatives: readonly NetworkAlternative[];
  readonly scenarios: readonly NetworkScenario[];
}
