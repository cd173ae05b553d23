import { type Build, compare } from "./build";
import { FLOW_TIMESTEPS } from "./scope";

/** The energy of one flow compares with a constant plus a multiple of another's, in every block of the coarser. */
export function addFlowRelationships(build: Build): void {
  const tie = build.limitFamily("relationship", FLOW_TIMESTEPS, { unit: "MWh" });
  for (const relationship of build.system.relationships) {
    const { first, second, sense, constant, ratio } = relationship;
    const { axis, resolution } = first.period;
    const [one, other] = [first, second].map((link) => build.seriesOf("flow", link));
    for (const block of axis.coarsest([first.partition, second.partition]).blocks) {
      const row = tie.row(relationship, block).plus(one.total(block), resolution);
      compare(row.minus(other.total(block), ratio * resolution), sense, constant);
    }
  }
}
