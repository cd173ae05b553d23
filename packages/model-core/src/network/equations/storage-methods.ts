import type { KeptFaults } from "../faults/kept-faults";
import type { Node } from "../system/system";

const CYCLES = {
  bind_within_timeset: "withinBlock",
  bind_within_period: "withinPeriod",
  bind_within_solve: "withinWindow",
  bind_forward_only: null,
  bind_within_model: null,
} as const;

export interface StorageMethods {
  /** Whether the binding method asks for a cycle. */
  readonly isCyclic: boolean;
  /** The rule that closes the state into cycles. Null where both ends are fixed, which leaves none to close. */
  readonly cycle: (typeof CYCLES)[keyof typeof CYCLES];
  readonly fixesStart: boolean;
  readonly fixesEnd: boolean;
}

export function storageMethods(node: Node, { freeStorageStart }: KeptFaults): StorageMethods {
  const cycle = CYCLES[node.storage_binding_method];
  const ends = node.storage_start_end_method ?? (cycle || freeStorageStart ? "fix_nothing" : "fix_start");
  return {
    isCyclic: cycle !== null,
    cycle: ends === "fix_start_end" ? null : cycle,
    fixesStart: ends === "fix_start" || ends === "fix_start_end",
    fixesEnd: ends === "fix_end" || ends === "fix_start_end",
  };
}
