import type { Explanation, Problem } from "@gridloom/solver";
import type { RunResult, RunStatus } from "../../run-result";
import { checkedGraph } from "../check/check-graph";
import { balancePartition } from "../equations/balance";
import { buildProblem } from "../equations/build-problem";
import { finestBlocks } from "../equations/capacity";
import { conversionPartition } from "../equations/conversion";
import { expectedWeight } from "../equations/objective";
import { levelPartition } from "../equations/storage";
import { keptFaults } from "../kept-faults";
import type { GraphModel } from "../model/model";
import { type GraphRunOptions, solveGraph } from "../run-graph";
import { isNode, type Site, type System } from "../system/system";
import type { TimeBlock } from "../time/partition";
import { AssetGraph } from "./asset-graph";
import { findLink, findSeason, findSite, type When } from "./find";
import { type GraphSolution, graphSolution } from "./graph-solution";

export interface EnergyProblemOptions {
  /** Use the right form wherever Tulipa's has a fault that is kept by default. */
  readonly corrected?: boolean;
  /** How long the model took to read, to be shown among the timings. */
  readonly readSeconds?: number;
}

export interface RepresentativePeriod {
  readonly year: number;
  readonly repPeriod: number;
  readonly timesteps: number;
  /** Hours a timestep. */
  readonly resolution: number;
  /** How often it occurs in the timeframe, on average over the scenarios. */
  readonly weight: number;
}

export interface Timeframe {
  /** The number of periods, in the longest scenario of any year. */
  readonly periods: number;
  readonly mapping: readonly Readonly<
    Record<"year" | "scenario" | "period" | "repPeriod" | "weight", number>
  >[];
}

const CONSTRAINT_BLOCKS = {
  balance(site: Site): readonly TimeBlock[] {
    const { asset } = site;
    if (isNode(asset)) return balancePartition(site).blocks;
    if (asset.type === "producer") return [];
    return (asset.type === "storage" ? levelPartition(site) : conversionPartition(site)).blocks;
  },
  output: (site: Site): readonly TimeBlock[] => (isNode(site.asset) ? [] : finestBlocks(site, site.outgoing)),
  input: (site: Site): readonly TimeBlock[] =>
    site.asset.type === "storage" ? finestBlocks(site, site.incoming) : [],
};

function plain(blocks: readonly TimeBlock[]): TimeBlock[] {
  return blocks.map(({ start, end }) => ({ start, end }));
}

/**
 * A model with its structure, its optimisation problem and its latest solution. It keeps the model that it is
 * given and reads it afresh each time, so a value can be changed and the model solved again.
 *
 * @example
 * const energy = new EnergyProblem(model);
 * await energy.solve();
 * energy.graph.asset("town").peak_demand = 180;
 * await energy.solve();
 * energy.solution?.flow("gas", "town").at(18);
 */
export class EnergyProblem {
  readonly graph: AssetGraph;
  readonly #options: EnergyProblemOptions;
  #problem: Problem | null = null;
  #result: RunResult | null = null;
  #solution: GraphSolution | null = null;

  constructor(
    readonly model: GraphModel,
    options: EnergyProblemOptions = {},
  ) {
    this.graph = new AssetGraph(model);
    this.#options = options;
  }

  get #system(): System {
    return checkedGraph(this.model).system;
  }

  get representativePeriods(): RepresentativePeriod[] {
    const system = this.#system;
    return system.periods.map((period) => ({
      year: period.year,
      repPeriod: period.id,
      timesteps: period.axis.length,
      resolution: period.resolution,
      weight: expectedWeight(system, period),
    }));
  }

  get timeframe(): Timeframe {
    const mapping = checkedGraph(this.model).graph.rep_periods_mapping.map(
      ({ milestone_year: year, scenario, period, rep_period: repPeriod, weight }) => ({
        year,
        scenario,
        period,
        repPeriod,
        weight,
      }),
    );
    return { periods: mapping.reduce((last, { period }) => Math.max(last, period), 0), mapping };
  }

  /** The blocks in which an asset's balance, output limit or input limit holds; none if it has no such thing. */
  constraintPartition(
    constraint: "balance" | "output" | "input",
    asset: string,
    when: When = {},
  ): TimeBlock[] {
    return plain(CONSTRAINT_BLOCKS[constraint](findSite(this.#system, asset, when)));
  }

  /** The blocks within which a flow is constant. */
  flowPartition(from: string, to: string, when: When = {}): TimeBlock[] {
    return plain(findLink(this.#system, from, to, when).partition.blocks);
  }

  /** The blocks of periods for an asset's seasonal level and energy limits. */
  timeframePartition(asset: string, when: When = {}): TimeBlock[] {
    return plain(findSeason(this.#system, asset, when).partition.blocks);
  }

  /** The problem of the latest solve or, before any, of the model as it stands. */
  get problem(): Problem {
    if (this.#problem) return this.#problem;
    const system = this.#system;
    return buildProblem(system, { faults: keptFaults(system.layout, this.#options.corrected) }).problem;
  }

  /** Builds the model as it stands and solves it. */
  async solve(options: GraphRunOptions = {}): Promise<RunResult> {
    [this.#problem, this.#result, this.#solution] = [null, null, null];
    const { result, solved } = await solveGraph(this.model, {
      ...options,
      corrected: options.corrected ?? this.#options.corrected,
      onProblem: (problem, name) => {
        this.#problem = problem;
        return options.onProblem?.(problem, name);
      },
    });
    this.#result = result;
    this.#solution = solved && graphSolution(solved);
    return result;
  }

  /** Whether the latest solve gave a solution for all of the model. */
  get solved(): boolean {
    return this.status === "optimal" || this.status === "feasible";
  }

  /** Null before the first solve, as are the objective, solution and explanation. */
  get status(): RunStatus | null {
    return this.#result?.status ?? null;
  }

  get objective(): number | null {
    return this.#result?.objective ?? null;
  }

  get solution(): GraphSolution | null {
    return this.#solution;
  }

  /** Why the model is infeasible or unbounded. */
  get explanation(): Explanation | null {
    return this.#result?.explanation ?? null;
  }

  get seconds(): { readonly read: number; readonly build: number; readonly solve: number } {
    return { read: this.#options.readSeconds ?? 0, build: 0, solve: 0, ...this.#result?.seconds };
  }
}
