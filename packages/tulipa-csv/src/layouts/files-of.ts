import type { GraphLayout } from "@gridloom/model-core/graph";
import { classicFiles, classicProfileFiles } from "./classic";
import { currentFiles } from "./current";
import type { TableFile } from "./layout";

/** Every file that a layout can have. */
export function filesOf(layout: GraphLayout): TableFile[] {
  if (layout === "v0.22") return currentFiles();
  return [
    ...classicFiles(layout),
    ...classicProfileFiles(layout, "profiles_rep_periods"),
    ...classicProfileFiles(layout, "profiles_timeframe"),
  ];
}
