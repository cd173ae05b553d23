import type { NetworkEntity, NetworkSettings } from "../input/network-model";

type Node = NetworkEntity<"node">;

interface Investor {
  readonly invest_method?: string;
}

/** Whether a method's name has all these parts. */
export function names(method: string | undefined, ...parts: string[]): boolean {
  return parts.every((part) => method?.includes(part));
}

export function mayInvest({ invest_method: method }: Investor): boolean {
  return names(method, "invest") || method === "cumulative_limits";
}

export function mayRetire({ invest_method: method }: Investor): boolean {
  return names(method, "retire") || method === "cumulative_limits";
}

export function isBalanced(node: Node): boolean {
  return node.has_balance === true || node.node_type === "balance_within_period";
}

export function isCyclic({ storage_binding_method: binding = "bind_forward_only" }: Node): boolean {
  return binding !== "bind_forward_only" && binding !== "bind_within_model";
}

export function fixesStart(node: Node, { behaviour }: NetworkSettings): boolean {
  const { storage_start_end_method: method, storage_binding_method: binding = "bind_forward_only" } = node;
  return method === undefined
    ? behaviour !== "flextool" && binding === "bind_forward_only"
    : names(method, "start");
}

/** Whether a reference value can act on the last state. */
export function endIsFree(node: Node): boolean {
  return !names(node.storage_start_end_method, "end") && !isCyclic(node);
}
