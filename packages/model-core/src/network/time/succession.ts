/** Which step comes before which, under one rule for closing time into cycles. */
export interface Succession {
  readonly previous: Int32Array;
  /**
   * A cycle through a step that several forks share closes on the first fork. Each entry names the
   * shared step, and the step of another fork whose state must equal that of the step before it.
   */
  readonly ties: readonly { readonly step: number; readonly alsoAfter: number }[];
}

/** Each cycle lists its steps in order. The first cycle to name a step decides what comes before it. */
export function successionOf(count: number, cycles: Iterable<ArrayLike<number>>): Succession {
  const previous = new Int32Array(count).fill(-1);
  const ties: { step: number; alsoAfter: number }[] = [];
  for (const cycle of cycles) {
    for (let i = 0; i < cycle.length; i++) {
      const step = cycle[i];
      const before = cycle[i === 0 ? cycle.length - 1 : i - 1];
      if (previous[step] < 0) previous[step] = before;
      else if (previous[step] !== before) ties.push({ step, alsoAfter: before });
    }
  }
  return { previous, ties };
}
