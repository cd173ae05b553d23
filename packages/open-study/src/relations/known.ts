export const RELATION_KINDS = [
  "1_TO_1",
  "1_TO_N",
  "FROM",
  "TO",
  "TURBINE_TO",
  "SPILL_TO",
  "INFILTRATE_TO",
  "STORED_ENERGY_DOWNSTREAM",
  "BACKED",
] as const;

export type RelationKind = (typeof RELATION_KINDS)[number];

/** The attribute of `source` that holds ids of `target`. One attribute may have several targets. */
export interface RelationDefinition {
  readonly source: string;
  readonly target: string;
  readonly attribute: string;
  readonly kind: RelationKind;
  readonly vector: boolean;
  /** Whether it was worked out from the study's ids. */
  readonly inferred: boolean;
}

const PLANTS = ["ThermalPlant", "HydroPlant", "GndPlant"];
const CONSTRAINTS = ["GenerationConstraintData", "ReserveGenerationConstraintData"];
const BRANCHES = ["Serie", "Transformer", "LinkDC"];
const HYDRO = ["HydroPlant"];

// The attributes are spelt as PSR's files spell them.
const TABLE: readonly (readonly [
  attribute: string,
  kind: RelationKind,
  sources: string[],
  targets: string[],
])[] = [
  [
    "system",
    "1_TO_1",
    [...PLANTS, ...CONSTRAINTS, "Battery", "Bus", "Demand", "DemandSegment", "Fuel", "MaintenanceData"],
    ["System"],
  ],
  ["bus", "1_TO_1", ["Battery", "Generator", "Load", "PowerInjection"], ["Bus"]],
  ["no1", "FROM", BRANCHES, ["Bus"]],
  ["no2", "TO", BRANCHES, ["Bus"]],
  ["no1", "FROM", ["Interconnection"], ["System"]],
  ["no2", "TO", ["Interconnection"], ["System"]],
  ["plant", "1_TO_1", ["Generator", "MaintenanceData"], PLANTS],
  ["plant", "1_TO_1", ["FuelConsumption"], ["ThermalPlant"]],
  ["fuel", "1_TO_1", ["FuelConsumption"], ["Fuel"]],
  ["fuels", "1_TO_N", ["ThermalPlant"], ["Fuel"]],
  ["demand", "1_TO_1", ["DemandSegment", "Load"], ["Demand"]],
  ["area", "1_TO_1", ["Bus"], ["Area"]],
  ["station", "1_TO_1", HYDRO, ["GaugingStation"]],
  ["station", "1_TO_1", ["GndPlant"], ["GndGaugingStation"]],
  ["downstream", "1_TO_1", ["GaugingStation"], ["GaugingStation"]],
  ["turbinning", "TURBINE_TO", HYDRO, HYDRO],
  ["spilling", "SPILL_TO", HYDRO, HYDRO],
  ["filtration", "INFILTRATE_TO", HYDRO, HYDRO],
  ["storedenergy", "STORED_ENERGY_DOWNSTREAM", HYDRO, HYDRO],
  ["reservoirs", "1_TO_N", ["ReservoirSet"], HYDRO],
  ["elements", "1_TO_N", ["InterconnectionSumData"], ["Interconnection"]],
  ["usinas", "1_TO_N", CONSTRAINTS, PLANTS],
  ["batteries", "1_TO_N", CONSTRAINTS, ["Battery"]],
  ["backed", "BACKED", ["ReserveGenerationConstraintData"], PLANTS],
];

export const KNOWN_RELATIONS: readonly RelationDefinition[] = TABLE.flatMap(
  ([attribute, kind, sources, targets]) =>
    sources.flatMap((source) =>
      targets.map((target) => ({
        source: `PSR${source}`,
        target: `PSR${target}`,
        attribute,
        kind,
        vector: kind === "1_TO_N" || kind === "BACKED",
        inferred: false,
      })),
    ),
);

export const KNOWN_COLLECTIONS: ReadonlySet<string> = new Set([
  "PSRStudy",
  ...KNOWN_RELATIONS.flatMap(({ source, target }) => [source, target]),
]);
