import type { Named } from "../system/system";
import type { Build } from "./build";
import type { Operation } from "./operation";
import type { StepSum } from "./step-sum";

/** Decisions that reach beyond their own step cannot depend on a forecast while they are committed. */
export function addNonAnticipativity(build: Build, { flows, statuses, offers }: Operation): void {
  const { steps, system } = build;
  const [{ period, committed }] = steps.stretches;
  if (steps.opening.length === 1 || !(period.isRealized || period.fixesStorage)) return;
  // Copies have the same steps as the main stretch, which comes first.
  const counterpart = Int32Array.from(steps.hours, (_, step) => step - steps.stretchAt(step).first);

  function tie(name: string, owner: Named, decision: StepSum): void {
    if (decision.isZero) return;
    const isTied = (step: number): boolean => counterpart[step] !== step && counterpart[step] < committed;
    build
      .limits(`same ${name} in every branch`, "MW")
      .atEachStep(owner, decision.equals(decision.from(counterpart)), isTied);
  }

  for (const node of system.nodes)
    if (node.has_storage && node.isStochastic) tie("storage use", node, flows.netInto(node));
  for (const process of system.processes) tie("online status", process, statuses(process).online);
  for (const offer of system.offers) tie("reserve", offer, offers.of(offer));
}
