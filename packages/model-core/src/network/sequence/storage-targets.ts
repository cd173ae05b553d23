import { GridloomError, quote } from "@gridloom/diagnostics";
import type { Optimum } from "../equations/build";
import type { BuiltWindow } from "../equations/build-window";
import type { StepSum } from "../equations/step-sum";
import { usageOf } from "../equations/storage-ends";
import type { Node } from "../system/system";
import type { Steps } from "../time/steps";
import { TIME_TOLERANCE } from "../time/timeset";

/** What a parent window found for one storage, to be read at the steps of a child, whatever their length. */
export class Target {
  constructor(
    private readonly parent: Steps,
    /** At the end of each of the parent's steps. */
    private readonly values: Float64Array,
    /** By how much the value rose during each step, where it does so gradually. */
    private readonly rises: Float64Array | null = null,
  ) {}

  /** Null if the parent fixes nothing at that time. */
  atEndOf(child: Steps, step: number): number | null {
    const { parent } = this;
    const end = child.offset(step) + child.hours[step];
    const candidates = this.#stepsInPeriodOf(child, step);
    const match =
      candidates.findLast((other) => parent.offset(other) < end - TIME_TOLERANCE) ?? candidates.at(0);
    if (match === undefined || !isFixed(parent, match)) return null;
    const remaining = (parent.offset(match) + parent.hours[match] - end) / parent.hours[match];
    return this.values[match] - (this.rises?.[match] ?? 0) * Math.min(1, Math.max(0, remaining));
  }

  /** The parent's sum over the same time as `steps`, which lie in one period. A step counts as far as it is covered. */
  sumOver(child: Steps, steps: Int32Array): number {
    const { parent } = this;
    const spans: { start: number; end: number }[] = [];
    for (const step of steps) {
      const start = child.offset(step);
      const last = spans.at(-1);
      if (last && Math.abs(last.end - start) < TIME_TOLERANCE) last.end = start + child.hours[step];
      else spans.push({ start, end: start + child.hours[step] });
    }
    let sum = 0;
    for (const step of this.#stepsInPeriodOf(child, steps[0]).filter((step) => isFixed(parent, step))) {
      const from = parent.offset(step);
      for (const { start, end } of spans) {
        const covered = Math.min(end, from + parent.hours[step]) - Math.max(start, from);
        if (covered > 0) sum += (this.values[step] * covered) / parent.hours[step];
      }
    }
    return sum;
  }

  #stepsInPeriodOf(child: Steps, step: number): number[] {
    const { name } = child.stretchAt(step).period;
    return this.parent.where((other) => {
      const { role, period } = this.parent.stretchAt(other);
      return role === "main" && period.name === name;
    });
  }
}

export type StorageTargets = ReadonlyMap<Node, Target>;

function isFixed(steps: Steps, step: number): boolean {
  return steps.isCommitted(step) && steps.stretchAt(step).period.fixesStorage;
}

function targetOf(node: Node, { build, storages, prices, flows }: BuiltWindow, optimum: Optimum): Target {
  const { steps } = build;
  const valuesOf = (sum: StepSum): Float64Array => steps.map((step) => sum.valueAt(step, optimum.values));
  if (node.storage_nested_fix_method === "fix_usage")
    return new Target(steps, valuesOf(usageOf(build, flows, node)));
  if (node.storage_nested_fix_method === "fix_quantity") {
    return new Target(steps, valuesOf(storages(node).state), valuesOf(storages(node).change));
  }
  if (optimum.duals === null) {
    const message = `The solver gave no prices for ${quote(build.window.name)}, and fix_price needs them.`;
    throw new GridloomError("no-duals", message, {
      place: node.place,
      hint: "Raise the time limit, or use fix_quantity.",
    });
  }
  return new Target(
    steps,
    steps.map((step) => prices(node)(optimum, step)),
  );
}

/** What a window hands down to the solve that it contains, if that is the only one. */
export function storageTargets(built: BuiltWindow, optimum: Optimum): StorageTargets | null {
  const { window, system } = built.build;
  const fixesAny = window.stretches.some(({ period, committed }) => period.fixesStorage && committed > 0);
  if (!fixesAny || window.solve.children.length !== 1) return null;
  const nodes = system.nodes.filter(
    (node) => node.has_storage && node.storage_nested_fix_method !== "fix_nothing",
  );
  return new Map(nodes.map((node) => [node, targetOf(node, built, optimum)]));
}
