import type { Table } from "@gridloom/tabular";
import { View } from "../view";
import { capacityTables } from "./capacity";
import { connectionTables, directionTables } from "./connections";
import { costTables } from "./costs";
import { emissionTables } from "./emissions";
import { groupFlowTables } from "./group-flows";
import { groupIndicatorTables } from "./group-indicators";
import { nodeTables } from "./nodes";
import { rampEnvelopeTable } from "./ramp-envelope";
import { reserveTables } from "./reserves";
import { solveSummaryTable } from "./solve-summary";
import { stabilityTables } from "./stability";
import { unitTables } from "./units";

/** FlexTool's tables, each computed when it is reached. One that is switched off has only its headings. */
export function* resultTables(view: View): Generator<Table> {
  const { settings } = view.system;
  const nothing = View.empty(view.system);
  const tables = [
    solveSummaryTable,
    ...costTables,
    ...capacityTables,
    ...unitTables,
    ...emissionTables,
    ...connectionTables,
    ...(settings.output_connection_flow_separate ? directionTables : []),
    ...nodeTables,
    rampEnvelopeTable,
    ...groupIndicatorTables,
    ...groupFlowTables,
    ...reserveTables,
    ...stabilityTables,
  ];
  for (const { name, isByEntity, needs, columns } of tables) {
    const isOff = (isByEntity && settings.exclude_entity_outputs) || (needs && !settings[needs]);
    yield { name, columns: columns(isOff ? nothing : view) };
  }
}
