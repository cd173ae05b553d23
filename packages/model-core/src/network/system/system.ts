import type { WithDefaults } from "../input/defaults";
import type { Mapping } from "../input/keyed";
import type { Quantity } from "../time/quantity";
import type { Resolved } from "./resolve";

/** Anything that owns variables or rows. */
export interface Named {
  readonly name: string;
}

export interface MaybeStochastic {
  /** It reads each branch's own series, and not only the realised branch's. */
  readonly isStochastic: boolean;
}

export interface ProfileLink extends Named, MaybeStochastic {
  readonly method: "upper_limit" | "lower_limit" | "fixed";
  readonly values: Quantity;
}

export type Commodity = Resolved<"commodity"> & Named;

export interface Node extends Resolved<"node">, Named, MaybeStochastic {
  readonly kind: "node";
  /** It has a balance at each step, over each period, or both. */
  readonly isBalanced: boolean;
  readonly ports: Port[];
  readonly commodities: Commodity[];
  readonly profiles: ProfileLink[];
}

export interface Unit extends Resolved<"unit">, Named, MaybeStochastic {
  readonly kind: "unit";
  /**
   * `direct`: one input and one output, which share a variable. `source`, `sink`: only an output, or
   * only an input. `hub`: several inputs or outputs, or a delay; each has a variable of its own.
   */
  readonly form: "direct" | "source" | "sink" | "hub";
  readonly inputs: UnitPort[];
  readonly outputs: UnitPort[];
}

/** `inputs` are its first nodes and `outputs` its second ones, pair by pair. */
export interface Connection extends Resolved<"connection">, Named, MaybeStochastic {
  readonly kind: "connection";
  readonly inputs: ConnectionPort[];
  readonly outputs: ConnectionPort[];
}

export type Process = Unit | Connection;

/** Anything that has a capacity. */
export type Entity = Node | Process;

/** Where a process meets a node. Its name is that of both. */
interface PortBase extends Named {
  readonly node: Node;
  readonly side: "input" | "output";
  readonly profiles: ProfileLink[];
  /** The process's offers at this node. */
  readonly offers: Offer[];
  readonly constraint_flow_coefficient: Mapping<number> | null;
}

export interface UnitPort extends PortBase, Resolved<"unit__inputNode"> {
  readonly kind: "unit";
  readonly process: Unit;
}

export interface ConnectionPort extends PortBase {
  readonly kind: "connection";
  readonly process: Connection;
}

export type Port = UnitPort | ConnectionPort;

export interface Group extends Resolved<"group">, Named {
  readonly nodes: readonly Node[];
  readonly processes: readonly Process[];
  /** The member flows. */
  readonly ports: readonly Port[];
}

export interface Constraint extends Resolved<"constraint">, Named {}

interface ReserveProduct extends Named {
  readonly reserve: string;
  readonly direction: "up" | "down";
}

export interface Requirement extends Resolved<"reserve__upDown__group">, ReserveProduct, MaybeStochastic {
  readonly group: Group;
}

export interface Offer extends Resolved<"reserve__upDown__unit__node">, ReserveProduct {
  readonly process: Process;
  readonly node: Node;
}

/** A model with its defaults filled in and its names turned into references. Lists keep the model's order. */
export interface System {
  readonly settings: WithDefaults<"model">;
  readonly nodes: readonly Node[];
  readonly units: readonly Unit[];
  readonly connections: readonly Connection[];
  /** Units, then connections. */
  readonly processes: readonly Process[];
  /** Processes, then storage nodes. */
  readonly entities: readonly Entity[];
  readonly groups: readonly Group[];
  /** Those that have a sense. */
  readonly constraints: readonly Constraint[];
  /** Those that have a method. */
  readonly requirements: readonly Requirement[];
  /** Those whose reserve and direction are required somewhere. */
  readonly offers: readonly Offer[];
}

export function portsOf(process: Process): Port[] {
  return [...process.inputs, ...process.outputs];
}

export function portsAt(process: Process, node: string): Port[] {
  return portsOf(process).filter((port) => port.node.name === node);
}

export function hasOnlineStatus(process: Process): boolean {
  return process.kind === "unit"
    ? process.startup_method !== "no_startup"
    : process.transfer_method === "exact";
}

export function isLossless(process: Process): boolean {
  return process.kind === "connection" && process.transfer_method === "no_losses_no_variable_cost";
}

/** The size of one unit of the entity, in MW or MWh. */
export function unitSize({ virtual_unitsize, existing }: Entity): number {
  return virtual_unitsize || (existing.shape === "constant" && existing.in("")) || 1000;
}
