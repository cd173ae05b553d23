import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { GraphModel, GraphRow } from "../model/model";
import { flowLabel } from "../system/system";

export function unknownName(kind: "asset" | "flow", name: string, known: Iterable<string>): InputError {
  const message = `${quote(name)} is not ${kind === "asset" ? "an asset" : "a flow"}.`;
  return new InputError(`unknown-${kind}`, message, { hint: didYouMean(name, new Set(known)) });
}

/** A model as a directed graph. The rows that it gives are the model's own, so changing one changes the model. */
export class AssetGraph {
  readonly #model: GraphModel;

  constructor(model: GraphModel) {
    this.#model = model;
  }

  get assets(): readonly GraphRow<"asset">[] {
    return this.#model.asset;
  }

  get flows(): readonly GraphRow<"flow">[] {
    return this.#model.flow;
  }

  asset(name: string): GraphRow<"asset"> {
    const row = this.assets.find(({ asset }) => asset === name);
    if (!row)
      throw unknownName(
        "asset",
        name,
        this.assets.map(({ asset }) => asset),
      );
    return row;
  }

  flow(from: string, to: string): GraphRow<"flow"> {
    const row = this.flows.find(({ from_asset, to_asset }) => from_asset === from && to_asset === to);
    if (row) return row;
    throw unknownName(
      "flow",
      flowLabel(from, to),
      this.flows.map((flow) => flowLabel(flow.from_asset, flow.to_asset)),
    );
  }

  /** The assets that have a flow to this one. */
  inNeighbours(name: string): string[] {
    const { asset } = this.asset(name);
    return this.flows.filter(({ to_asset }) => to_asset === asset).map(({ from_asset }) => from_asset);
  }

  /** The assets that this one has a flow to. */
  outNeighbours(name: string): string[] {
    const { asset } = this.asset(name);
    return this.flows.filter(({ from_asset }) => from_asset === asset).map(({ to_asset }) => to_asset);
  }
}
