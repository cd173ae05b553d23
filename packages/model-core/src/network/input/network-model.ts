import type { ParameterValue } from "../../parameter";
import type { NetworkParameter } from "./declaration";
import type { Mapping } from "./keyed";
import type { NetworkClassName, networkParameters } from "./network-parameters";

interface Shapes<Value> {
  constant: Value;
  period: Mapping<Value>;
  /** A plain list has one value for each step of the model's timelines, in order. */
  time: Mapping<Value> | readonly Value[] | Float64Array;
  stochastic: Mapping<Mapping<Mapping<Value>>>;
  constraint: Mapping<Value>;
  delay: Mapping<Value>;
  runs: Mapping<Value>;
  list: readonly Value[];
  lists: Mapping<readonly Value[]>;
  branches: Mapping<Mapping<Mapping<Mapping<Value>>>>;
}

type ValueOf<P> = P extends NetworkParameter ? Shapes<ParameterValue<P>>[P["shapes"][number]] : never;

type Classes = typeof networkParameters;

type Identity<Class extends NetworkClassName> = Classes[Class]["dimensions"] extends readonly []
  ? { readonly name: string }
  : { readonly [Field in Classes[Class]["dimensions"][number]["field"]]: string };

/** One entity of a class: its name, or the names of those it links, and the parameters that it sets. */
export type NetworkEntity<Class extends NetworkClassName> = Identity<Class> & {
  readonly [Name in keyof Classes[Class]["parameters"]]?: ValueOf<Classes[Class]["parameters"][Name]>;
};

/** Whatever a parameter of any class can hold. */
export type NetworkValue = Shapes<number | string | boolean>[keyof Shapes<never>];

/** How a model is to be understood, apart from its entities. */
export interface NetworkSettings {
  /** `flextool` keeps the faults of FlexTool that its published results depend on. `corrected` if absent. */
  readonly behaviour?: "flextool" | "corrected";
  /** The FlexTool data version that the model was written for. The latest, 25, if absent. */
  readonly dataVersion?: number;
}

/**
 * One scenario of a network model as plain data: the entities of each class, in order. Without
 * `solve` and `timeset` entities, the timeline is solved once as a single period.
 *
 * @example
 * const model: NetworkModel = {
 *   timeline: [{ name: "morning", timestep_duration: [1, 1, 1] }],
 *   node: [{ name: "town", has_balance: true, inflow: [-80, -100, -120] }],
 *   unit: [{ name: "gas", existing: 150 }],
 *   unit__outputNode: [{ unit: "gas", node: "town", other_operational_cost: 50 }],
 * };
 */
export type NetworkModel = NetworkSettings & {
  readonly [Class in NetworkClassName]?: readonly NetworkEntity<Class>[];
};
