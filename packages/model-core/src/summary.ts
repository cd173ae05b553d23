import { type Cell, type Column, type Table, tableFromRows } from "@gridloom/tabular";

/** The tables that both formulations fill, one fact a row. Key columns hold text. */
export interface Summary {
  /** `period, step, hours, weight`. Power × hours × weight, summed over a period, is energy a year. */
  readonly steps: Table;
  /** `from, from_kind, to, to_kind`: the system as a directed graph. */
  readonly topology: Table;
  /** `period, category, entity, cost`, discounted. It adds up to the run's total cost. */
  readonly costs: Table;
  /** `period, entity, kind, unit, existing, invested, retired, total` */
  readonly capacity: Table;
  /** `period, step, node, entity, kind, power`: MW into the node, negative out of it. */
  readonly dispatch: Table;
  /** `period, step, entity, level`: MWh at the end of the step. */
  readonly storageLevel: Table;
  /** `period, step, node, price`: currency per MWh. */
  readonly price: Table;
  /** `period, step, node, energy`: MWh in the step, for steps that have any. */
  readonly unservedEnergy: Table;
  /** `period, step, entity, power`: MW available and not used, for steps that have any. */
  readonly curtailment: Table;
  /** `period, entity, emissions`: tonnes of CO2 a year. */
  readonly emissions: Table;
}

export type EntityKind = "node" | "producer" | "consumer" | "conversion" | "storage" | "connection";

/** At each node and step, the dispatch of all kinds adds up to zero. */
export type DispatchKind = EntityKind | "demand" | "inflow" | "unserved" | "spill";

export interface StepKeys {
  readonly period: readonly string[];
  readonly step: readonly string[];
}

export interface Steps extends StepKeys {
  readonly hours: Float64Array;
  readonly weight: Float64Array;
}

export interface CapacityRow {
  readonly period: string;
  readonly entity: string;
  readonly kind: EntityKind;
  readonly unit: "MW" | "MWh";
  readonly existing: number;
  readonly invested: number;
  readonly retired: number;
  readonly total: number;
}

/** Below this a solver's value is noise. */
const NEGLIGIBLE = 1e-6;

/** Series over steps, stacked into one long table. */
class SeriesStack {
  readonly #series: { labels: readonly string[]; values: ArrayLike<number>; at: StepKeys }[] = [];

  constructor(
    private readonly name: string,
    private readonly labelNames: readonly string[],
    private readonly value: { name: string; unit: string },
    private readonly keeps: (value: number) => boolean = () => true,
  ) {}

  add(labels: readonly string[], values: ArrayLike<number>, at: StepKeys): void {
    this.#series.push({ labels, values, at });
  }

  table(): Table {
    let rows = 0;
    for (const { values } of this.#series)
      for (let i = 0; i < values.length; i++) if (this.keeps(values[i])) rows++;
    const keys = ["period", "step", ...this.labelNames].map((name) => ({
      name,
      values: new Array<string>(rows),
    }));
    const numbers = new Float64Array(rows);
    let row = 0;
    for (const { labels, values, at } of this.#series) {
      const first = row;
      for (let i = 0; i < values.length; i++) {
        if (!this.keeps(values[i])) continue;
        keys[0].values[row] = at.period[i];
        keys[1].values[row] = at.step[i];
        numbers[row++] = values[i] + 0;
      }
      for (const [i, label] of labels.entries()) keys[2 + i].values.fill(label, first, row);
    }
    return { name: this.name, columns: [...keys, { ...this.value, values: numbers }] };
  }
}

/** Collects a formulation's results into a `Summary`. Each series has one value for each of `steps`. */
export class SummaryBuilder {
  readonly #links: Cell[][] = [];
  readonly #costs: Cell[][] = [];
  readonly #capacities: Cell[][] = [];
  readonly #emissions: Cell[][] = [];
  readonly #dispatch = new SeriesStack("summary_dispatch", ["node", "entity", "kind"], {
    name: "power",
    unit: "MW",
  });
  readonly #levels = new SeriesStack("summary_storage_level", ["entity"], { name: "level", unit: "MWh" });
  readonly #prices = new SeriesStack("summary_price", ["node"], { name: "price", unit: "per MWh" });
  readonly #unserved = new SeriesStack(
    "summary_unserved_energy",
    ["node"],
    { name: "energy", unit: "MWh" },
    (value) => value > NEGLIGIBLE,
  );
  readonly #curtailment = new SeriesStack(
    "summary_curtailment",
    ["entity"],
    { name: "power", unit: "MW" },
    (value) => value > NEGLIGIBLE,
  );

  constructor(private readonly steps: Steps) {}

  link(from: string, fromKind: EntityKind, to: string, toKind: EntityKind): void {
    this.#links.push([from, fromKind, to, toKind]);
  }

  /** `category` is plain lower-case words: `investment`, `fixed`, `operation`, `fuel`, `penalty`… */
  cost(period: string | null, category: string, entity: string | null, cost: number): void {
    if (cost !== 0) this.#costs.push([period, category, entity, cost]);
  }

  capacity({ period, entity, kind, unit, existing, invested, retired, total }: CapacityRow): void {
    this.#capacities.push([period, entity, kind, unit, existing, invested, retired, total]);
  }

  emissions(period: string, entity: string, tonnes: number): void {
    this.#emissions.push([period, entity, tonnes]);
  }

  dispatch(node: string, entity: string, kind: DispatchKind, power: ArrayLike<number>): void {
    this.#dispatch.add([node, entity, kind], power, this.steps);
  }

  /** A level that runs over another axis than the steps, as seasonal storage does, brings its own keys. */
  storageLevel(entity: string, level: ArrayLike<number>, at: StepKeys = this.steps): void {
    this.#levels.add([entity], level, at);
  }

  price(node: string, price: ArrayLike<number>): void {
    this.#prices.add([node], price, this.steps);
  }

  unservedEnergy(node: string, energy: ArrayLike<number>): void {
    this.#unserved.add([node], energy, this.steps);
  }

  curtailment(entity: string, power: ArrayLike<number>): void {
    this.#curtailment.add([entity], power, this.steps);
  }

  build(): Summary {
    const { period, step, hours, weight } = this.steps;
    const stepColumns: Column[] = [
      { name: "period", values: period },
      { name: "step", values: step },
      { name: "hours", unit: "h", values: hours },
      { name: "weight", values: weight },
    ];
    const capacityColumns = ["period", "entity", "kind", "unit", "existing", "invested", "retired", "total"];
    return {
      steps: { name: "summary_steps", columns: stepColumns },
      topology: tableFromRows("summary_topology", ["from", "from_kind", "to", "to_kind"], this.#links),
      costs: tableFromRows("summary_costs", ["period", "category", "entity", "cost"], this.#costs),
      capacity: tableFromRows("summary_capacity", capacityColumns, this.#capacities),
      dispatch: this.#dispatch.table(),
      storageLevel: this.#levels.table(),
      price: this.#prices.table(),
      unservedEnergy: this.#unserved.table(),
      curtailment: this.#curtailment.table(),
      emissions: tableFromRows("summary_emissions", ["period", "entity", "emissions"], this.#emissions),
    };
  }
}
