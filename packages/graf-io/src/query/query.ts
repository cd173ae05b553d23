import type { RecordSource } from "../source";
import { type GrafSelection, selectionView } from "./selection";
import { type GrafStatistic, statisticsView } from "./statistics";
import { totalsView } from "./totals";
import type { View } from "./view";

/** Applied in this order: the selection, the totals, the statistics. */
export interface GrafQuery extends GrafSelection {
  /** Plain sums over the blocks of each stage, or over each calendar year. Blocks are not weighted by length. */
  readonly total?: "stage" | "year";
  /** Summaries across scenarios. With several, each agent gives columns such as `North mean` and `North p90`. */
  readonly statistics?: readonly GrafStatistic[];
}

export function runQuery(source: RecordSource, query: GrafQuery): View {
  const selected = selectionView(source, query);
  const totalled = query.total === undefined ? selected : totalsView(selected, query.total);
  return query.statistics === undefined ? totalled : statisticsView(totalled, query.statistics);
}
