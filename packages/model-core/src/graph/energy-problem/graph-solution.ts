import { quote } from "@gridloom/diagnostics";
import { valueOfTerm } from "@gridloom/solver";
import { outputIn } from "../equations/energy-limits";
import type { VariableName } from "../equations/names";
import type { Series } from "../equations/series";
import { pricesAt, type Solved, unitsOf } from "../results/solved";
import type { Site, Subject } from "../system/system";
import type { Block, Partition, TimeBlock } from "../time/partition";
import { findAsset, findFlow, findLink, findSeason, findSite, notFound, type When } from "./find";

export interface BlockValue extends TimeBlock {
  readonly value: number;
}

/** A value for each block, in order. */
export interface BlockValues {
  readonly blocks: readonly BlockValue[];
  /** The value of the block that holds a timestep or period, counted from 1. */
  at(step: number): number;
}

function blockValues(partition: Partition, valueIn: (block: Block) => number): BlockValues {
  const blocks = partition.blocks.map((block) => ({
    start: block.start,
    end: block.end,
    value: valueIn(block) + 0,
  }));
  const last = blocks.at(-1)?.end ?? 0;
  return {
    blocks,
    at(step) {
      if (!Number.isInteger(step) || step < 1 || step > last)
        throw notFound(`${step} is not a step from 1 to ${last}.`);
      return blocks[partition.indexAt(step)].value;
    },
  };
}

/**
 * The values of a solved model, by name and block. Asking for something that the model lacks throws an `InputError`.
 *
 * @example
 * solution.flow("gas", "town", { repPeriod: 2 }).at(18); // MW in timestep 18
 */
export interface GraphSolution {
  /** The units built; 0 for an asset that is not investable. */
  assetInvestment(asset: string, when?: When): number;
  /** The energy units built. */
  energyInvestment(asset: string, when?: When): number;
  /** The units of transport built. */
  flowInvestment(from: string, to: string, when?: When): number;
  /** MW. */
  flow(from: string, to: string, when?: When): BlockValues;
  /** MWh at the end of each block of a representative period. */
  storageLevel(asset: string, when?: When): BlockValues;
  /** MWh at the end of each block of the timeframe. */
  seasonalLevel(asset: string, when?: When): BlockValues;
  /** The MWh that an asset with an energy limit gives out in each block of the timeframe. */
  energyOutput(asset: string, when?: When): BlockValues;
  unitsOn(asset: string, when?: When): BlockValues;
  /** What one more MW, taken from a consumer or hub throughout a block, adds to the objective. */
  dual(asset: string, when?: When): BlockValues;
  /** The dual for one MWh, not discounted. */
  price(asset: string, when?: When): BlockValues;
}

export function graphSolution(solved: Solved): GraphSolution {
  const { build, values, duals } = solved;
  const { system } = build;
  const variable = (name: VariableName, subject: Subject): BlockValues => {
    const series = build.series.get(name)?.get(subject);
    if (!series) throw notFound(`${quote(subject.label)} has no ${name}.`);
    return blockValues(series.partition, (block) => values[series.at(block)]);
  };
  const balance = (
    name: string,
    when: When,
    valueIn: (rows: Series, site: Site) => (block: Block) => number,
  ): BlockValues => {
    const site = findSite(system, name, when);
    const rows = build.balances.get(site);
    if (!rows) throw notFound(`${quote(name)} is not a consumer or hub, so it has no balance.`);
    return blockValues(rows.partition, valueIn(rows, site));
  };
  return {
    assetInvestment: (name, when = {}) => unitsOf(solved, "investment", findAsset(system, name, when)),
    energyInvestment: (name, when = {}) =>
      unitsOf(solved, "energy investment", findAsset(system, name, when)),
    flowInvestment: (from, to, when = {}) =>
      unitsOf(solved, "transport investment", findFlow(system, from, to, when)),
    flow: (from, to, when = {}) => variable("flow", findLink(system, from, to, when)),
    storageLevel: (name, when = {}) => variable("storage level", findSite(system, name, when)),
    seasonalLevel: (name, when = {}) => variable("seasonal storage level", findSeason(system, name, when)),
    unitsOn: (name, when = {}) => variable("units on", findSite(system, name, when)),
    energyOutput(name, when = {}) {
      const season = findSeason(system, name, when);
      return blockValues(season.partition, (block) => valueOfTerm(outputIn(build, season, block), values));
    },
    dual: (name, when = {}) =>
      balance(name, when, (rows) => (block) => duals?.[rows.at(block)] ?? Number.NaN),
    price: (name, when = {}) =>
      balance(name, when, (_, site) => {
        const prices = pricesAt(solved, site);
        return ({ start }) => prices?.[start - 1] ?? Number.NaN;
      }),
  };
}
