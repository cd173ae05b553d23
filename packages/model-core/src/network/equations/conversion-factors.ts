import { roundFactor } from "../faults/kept-faults";
import { isLossless, type Process } from "../system/system";
import type { Build } from "./build";
import { type PerStep, product, total, valueAt } from "./step-sum";

/** Input = `slope` × output + `noLoad` × capacity online. */
export interface ConversionFactors {
  readonly slope: PerStep;
  readonly noLoad: PerStep;
}

/** With a part-load efficiency, the input is the straight line through those at minimum and at full load. */
export function conversionFactors(build: Build, process: Process): ConversionFactors {
  if (isLossless(process)) return { slope: 1, noLoad: 0 };
  const { kept, steps } = build;
  const efficiency = build.values(process.efficiency, process);
  const inverse = (share: number): number => roundFactor(1 / share, kept);
  const atFullLoad = typeof efficiency === "number" ? inverse(efficiency) : efficiency.map(inverse);
  if (process.kind !== "unit" || process.conversion_method !== "min_load_efficiency") {
    return { slope: atFullLoad, noLoad: 0 };
  }
  const minLoad = build.values(process.min_load, process);
  const minLoadEfficiency = build.values(process.efficiency_at_min_load, process);
  const slope = steps.map((step) => {
    const load = valueAt(minLoad, step);
    return roundFactor(
      (valueAt(atFullLoad, step) - load / valueAt(minLoadEfficiency, step)) / (1 - load),
      kept,
    );
  });
  return { slope, noLoad: total(atFullLoad, product(slope, -1)) };
}
