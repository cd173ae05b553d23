import { DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import {
  type ExpandedGraph,
  expandGraph,
  type GraphLayout,
  type GraphModel,
} from "@gridloom/model-core/graph";
import { ASSET, FLOW, grouped, keyIn } from "../layouts/layout";
import { placeOf } from "../read/places";

export type Asset = ExpandedGraph["asset"][number];
export type Entity = { readonly asset: string } | { readonly from_asset: string; readonly to_asset: string };

export function labelOf(entity: Entity): string {
  return quote("asset" in entity ? entity.asset : `${entity.from_asset} → ${entity.to_asset}`);
}

function entityKey(entity: Entity): string {
  return keyIn(entity, "asset" in entity ? ASSET : FLOW);
}

/** Finds the rows of one table that belong to an asset or flow. */
export function byEntity<T extends Entity>(rows: readonly T[]): (entity: Entity) => T[] {
  const groups = grouped(rows, rows[0] && "asset" in rows[0] ? ASSET : FLOW);
  return (entity) => groups.get(entityKey(entity)) ?? [];
}

/** A model on its way into a layout: a copy to rework, and what stands in the way. */
export class Translation {
  readonly graph: ExpandedGraph;
  readonly faults = new DiagnosticList();
  readonly #written: Map<string, object>;
  readonly #assets: Map<string, Asset>;
  readonly #refused = new Set<string>();

  constructor(
    model: GraphModel,
    readonly target: GraphLayout,
    private readonly corrected: boolean,
  ) {
    this.graph = expandGraph(model);
    this.#written = new Map([...model.asset, ...model.flow].map((row) => [entityKey(row), row]));
    this.#assets = new Map(this.graph.asset.map((row) => [row.asset, row]));
  }

  asset(name: string): Asset {
    const asset = this.#assets.get(name);
    if (!asset) throw new RangeError(`The checked model has no asset ${quote(name)}.`);
    return asset;
  }

  /** Whether a flow's efficiency multiplies what it takes from this store, in the model and in the target. */
  multipliesDischarge({ is_seasonal }: Asset): { readonly before: boolean; readonly after: boolean } {
    const hasFault = (layout: GraphLayout): boolean =>
      is_seasonal && (layout === "v0.7" || layout === "v0.8");
    return { before: hasFault(this.graph.layout) && !this.corrected, after: hasFault(this.target) };
  }

  place(entity: Entity, column: string): Place {
    const row = this.#written.get(entityKey(entity));
    const read = row && placeOf(row, column);
    return read?.column
      ? read
      : { entity: `${"asset" in entity ? "asset" : "flow"} ${labelOf(entity)}`, column };
  }

  /** `why` continues "… cannot be written in the v0.22 layout, which". */
  refuse(entity: Entity | null, column: string, why: string, hint?: string): void {
    const message = `${entity ? labelOf(entity) : "The model"} cannot be written in the ${this.target} layout, which ${why}.`;
    if (this.#refused.has(message)) return;
    this.#refused.add(message);
    this.faults.error("not-expressible", message, {
      place: entity ? this.place(entity, column) : undefined,
      hint,
    });
  }

  warnOfInvertedEfficiency(store: Asset): void {
    const { before } = this.multipliesDischarge(store);
    const [source, target] = [this.graph.layout, this.target];
    this.faults.warning(
      "efficiency-inverted",
      `The discharging efficiency of ${labelOf(store)} is written inverted, to keep the optimum: in ${before ? source : target}, seasonal storage multiplies its output by it, where it should divide.`,
      {
        place: this.place(store, "is_seasonal"),
        hint: before ? "--corrected writes the efficiency as it is." : undefined,
      },
    );
  }
}
