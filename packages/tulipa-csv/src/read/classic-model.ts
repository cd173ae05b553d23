import { type DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import type { GraphTableName } from "@gridloom/model-core/graph";
import {
  type ClassicLayout,
  classicProfileFiles,
  PROFILE_TABLES,
  type ProfileTable,
} from "../layouts/classic";
import { declarationOf, grouped, type Row } from "../layouts/layout";
import { placeOf } from "./places";
import type { FolderRows } from "./read-files";

export type Tables = Partial<Record<GraphTableName, Row[]>>;

/** Without the flag, energy capacity grows with power. */
function chooseEnergyMethod(asset: Row): void {
  const flag = asset.storage_method_energy;
  if (flag === true) asset.storage_method_energy = "optimize_storage_capacity";
  else if (asset.type === "storage") asset.storage_method_energy = "use_fixed_energy_to_power_ratio";
  else delete asset.storage_method_energy;
}

/** Of rows with the same key, Tulipa takes the first partition and the last link. */
function withoutRepeats(
  table: GraphTableName,
  rows: Row[],
  kept: "first" | "last",
  faults: DiagnosticList,
): Row[] {
  return [...grouped(rows, declarationOf(table).keys).values()].map((same) => {
    const winner = kept === "first" ? same[0] : same[same.length - 1];
    for (const row of same.filter((other) => other !== winner)) {
      const message = `Line ${placeOf(winner)?.line} is about the same thing, so this row has no effect.`;
      faults.warning("duplicate-key", message, { place: placeOf(row) });
    }
    return winner;
  });
}

/** Tulipa loads a link of any type, and uses those that it knows. */
function withKnownTypes(table: GraphTableName, links: Row[], faults: DiagnosticList): Row[] {
  const types = (declarationOf(table).columns.profile_type.choices ?? []).filter(
    (type) => type !== "commodity_price",
  );
  return links.filter((link) => {
    const type = link.profile_type;
    if (typeof type !== "string" || types.includes(type)) return true;
    faults.warning("no-effect", `${quote(type)} is not a type of profile here, so the link has no effect.`, {
      place: placeOf(link, "profile_type"),
      hint: didYouMean(type, types),
    });
    return false;
  });
}

/** Before v0.9 a name is only unique within its type. One that several types use gets the type in front. */
function separateTypes(table: ProfileTable, links: readonly Row[], { files }: FolderRows): void {
  const typed = [...files]
    .filter(([spec]) => spec.table === table)
    .flatMap(([{ profileType }, rows]) =>
      rows.map((row) => ({ row, name: row.profile_name, type: profileType })),
    );
  const all = [...typed, ...links.map((row) => ({ row, name: row.profile_name, type: row.profile_type }))];
  const taken = new Set(all.map(({ name }) => name));
  for (const namesakes of grouped(all, ["name"]).values()) {
    const byType = grouped(namesakes, ["type"]);
    if (byType.size === 1 || typeof namesakes[0].name !== "string") continue;
    for (const same of byType.values()) {
      let name = `${same[0].type}-${same[0].name}`;
      while (taken.has(name)) name += "_";
      taken.add(name);
      for (const { row } of same) row.profile_name = name;
    }
  }
}

/** Returns the types of profile that are linked, but whose values could not be had. */
function typesWithoutFile(
  layout: ClassicLayout,
  table: ProfileTable,
  links: readonly Row[],
  read: FolderRows,
  faults: DiagnosticList,
): unknown[] {
  const names = (specs: Iterable<{ name: string }>): string[] => [...specs].map(({ name }) => name);
  return classicProfileFiles(layout, table).flatMap(({ name, profileType }) => {
    const link = links.find((row) => row.profile_type === profileType);
    if (!link || names(read.files.keys()).includes(name)) return [];
    if (!names(read.failed).includes(name)) {
      faults.error("missing-file", `Profiles of ${profileType} need the file ${name}.csv.`, {
        place: placeOf(link, "profile_type"),
      });
    }
    return [profileType];
  });
}

/** Turns the rows of an older layout into the model's, in place. */
export function adaptClassic(
  layout: ClassicLayout,
  tables: Tables,
  read: FolderRows,
  faults: DiagnosticList,
): void {
  for (const asset of tables.asset ?? []) chooseEnergyMethod(asset);
  for (const table of [
    "assets_rep_periods_partitions",
    "flows_rep_periods_partitions",
    "assets_timeframe_partitions",
  ] as const) {
    const kept = layout === "v0.7" && table === "assets_timeframe_partitions" ? "last" : "first";
    tables[table] = withoutRepeats(table, tables[table] ?? [], kept, faults);
  }
  for (const table of Object.keys(PROFILE_TABLES) as ProfileTable[]) {
    for (const linkTable of PROFILE_TABLES[table]) {
      tables[linkTable] = withoutRepeats(
        linkTable,
        withKnownTypes(linkTable, tables[linkTable] ?? [], faults),
        "last",
        faults,
      );
    }
    if (layout === "v0.9") continue;
    const links = PROFILE_TABLES[table].flatMap((linkTable) => tables[linkTable] ?? []);
    const lacking = typesWithoutFile(layout, table, links, read, faults);
    for (const linkTable of PROFILE_TABLES[table]) {
      tables[linkTable] = tables[linkTable]?.filter((link) => !lacking.includes(link.profile_type));
    }
    separateTypes(table, links, read);
  }
}
