import { InputError, quote } from "@gridloom/diagnostics";
import type { Formulation } from "@gridloom/model-core";
import { GRAPH_COLLECTIONS, NETWORK_COLLECTIONS } from "./collections";
import type { Element, TableReader } from "./table-reader";

const OWNED: Record<Formulation, { settings: string[]; collections: string[] }> = {
  graph: { settings: ["layout"], collections: Object.values(GRAPH_COLLECTIONS) },
  network: {
    settings: ["behaviour", "data_version"],
    collections: ["Alternative", "Scenario", ...Object.values(NETWORK_COLLECTIONS)],
  },
};

export type Configuration = Element & { readonly formulation: Formulation };

export function readConfiguration(reader: TableReader): Configuration {
  const rows = reader.elements("Configuration", ["formulation", "behaviour", "data_version", "layout"]);
  if (rows.length !== 1) {
    throw new InputError("damaged-study", `Expected one row, but there are ${rows.length}.`, {
      place: { file: reader.file, table: "Configuration" },
    });
  }
  const [row] = rows;
  return { ...row, formulation: chosen(reader, row, "formulation", ["graph", "network"]) };
}

/** A setting that must be one of `choices`. */
export function chosen<const Choice extends string>(
  reader: TableReader,
  configuration: Element,
  column: string,
  choices: readonly Choice[],
): Choice {
  const found = choices.find((choice) => choice === configuration[column]);
  if (found !== undefined) return found;
  const message = `Expected one of ${choices.join(", ")}, not ${quote(String(configuration[column]))}.`;
  throw new InputError("invalid-value", message, {
    place: reader.at("Configuration", configuration, column),
  });
}

/** Warns of whatever stands in the other formulation's part of the file. */
export function warnOfOtherFormulation(reader: TableReader, configuration: Configuration): void {
  const { settings, collections } = OWNED[configuration.formulation === "graph" ? "network" : "graph"];
  const places = [
    ...settings
      .filter((name) => configuration[name] !== null)
      .map((name) => reader.at("Configuration", configuration, name)),
    ...collections.filter((table) => reader.count(table) > 0).map((table) => ({ file: reader.file, table })),
  ];
  for (const place of places)
    reader.faults.warning("no-effect", `This has no effect in a ${configuration.formulation} study.`, {
      place,
    });
}
