import { type DispatchKind, type EntityKind, type Summary, SummaryBuilder } from "../../summary";
import type { Entity, Node } from "../system/system";
import { type Account, isKept } from "./accounts";
import { capacityUnit, periodCapacities } from "./capacities";
import { curtailment, emissionRate, emits, netDeliveries, vreOutputs } from "./flows";
import type { CostCategory } from "./ledger";
import { difference, isZero, mapSeries, negated, positivePart, product } from "./series";
import type { View } from "./view";

const COST_WORDS: Record<CostCategory, string> = {
  annuity: "investment",
  salvage: "salvage",
  upkeep: "fixed",
  fixed: "fixed",
  commodity: "fuel",
  co2: "emissions",
  variable: "operation",
  startup: "start-up",
  ramp: "ramping",
  storageValue: "storage value",
  slackUp: "penalty",
  slackDown: "penalty",
  inertiaSlack: "penalty",
  nonSynchronousSlack: "penalty",
  reserveSlackUp: "penalty",
  reserveSlackDown: "penalty",
  marginSlack: "penalty",
};

/** A node without a balance is outside the system, so a plant that burns bought fuel is a producer. */
function kindOf(entity: Entity): EntityKind {
  if (entity.kind === "node") return entity.has_storage ? "storage" : "node";
  if (entity.kind === "connection") return "connection";
  if (!entity.inputs.some(({ node }) => node.isBalanced)) return "producer";
  return entity.outputs.some(({ node }) => node.isBalanced) ? "conversion" : "consumer";
}

/** What a node gives, in MWh a step: from its storage, or by shifting energy within its period. */
function released(view: View, node: Node): Float64Array {
  if (node.has_balance) {
    return negated(view.sum(["stateChange", "selfDischarge"] as const, (name) => view.series(name, node)));
  }
  const gained = view.sum(["inflow", "slackUp"] as const, (name) => view.series(name, node));
  const delivered = product(netDeliveries(view, node.ports), view.steps.hours);
  return difference(difference(view.series("slackDown", node), gained), delivered);
}

/** Fills the summary from the realised steps. */
class Summariser {
  readonly #summary: SummaryBuilder;
  readonly #realized: readonly Account[];
  readonly #steps: readonly number[];

  constructor(private readonly view: View) {
    const realized = view.accounts.filter(({ operation }) => operation !== null);
    const byStep = <Value>(valueIn: (account: Account) => Value): Value[] =>
      realized.flatMap((account) => new Array<Value>(account.steps.length).fill(valueIn(account)));
    this.#realized = realized;
    this.#steps = realized.flatMap(({ steps }) => steps);
    this.#summary = new SummaryBuilder({
      period: byStep((account) => this.#label(account)),
      step: this.#steps.map((step) => view.steps.name[step]),
      hours: this.#pick(view.steps.hours),
      weight: new Float64Array(byStep(({ period }) => 1 / period.timeset.yearShare)),
    });
  }

  build(): Summary {
    this.#addTopology();
    this.#addCosts();
    this.#addCapacities();
    for (const node of this.view.system.nodes) if (node.isBalanced) this.#addNode(node);
    this.#addCurtailmentAndEmissions();
    return this.#summary.build();
  }

  /** The period's name, with the solve's where several solves realise it. */
  #label({ name, solve, operation }: Account): string {
    const isShared =
      operation && this.#realized.some((other) => other.name === name && other.solve !== solve);
    return isShared ? `${name} (${solve})` : name;
  }

  #pick(values: Float64Array): Float64Array {
    const steps = this.#steps;
    return mapSeries(new Float64Array(steps.length), (_, i) => values[steps[i]]);
  }

  #addTopology(): void {
    for (const process of this.view.system.processes) {
      const kind = kindOf(process);
      for (const { node } of process.inputs) this.#summary.link(node.name, kindOf(node), process.name, kind);
      for (const { node } of process.outputs) this.#summary.link(process.name, kind, node.name, kindOf(node));
    }
  }

  #addCosts(): void {
    const rows = new Map<string, { keys: [string, string, string]; cost: number }>();
    for (const { account, category, entity, discounted } of this.view.bookings) {
      if (!isKept(account)) continue;
      const keys: [string, string, string] = [this.#label(account), COST_WORDS[category], entity];
      const key = JSON.stringify(keys);
      rows.set(key, { keys, cost: (rows.get(key)?.cost ?? 0) + discounted });
    }
    for (const { keys, cost } of rows.values()) this.#summary.cost(...keys, cost);
  }

  #addCapacities(): void {
    const { view } = this;
    for (const { entity, account, invested, retired, total } of periodCapacities(
      view,
      view.system.entities,
    )) {
      if (!isKept(account)) continue;
      this.#summary.capacity({
        period: account.name,
        entity: entity.name,
        kind: kindOf(entity),
        unit: capacityUnit(entity.kind),
        existing: total - invested + retired,
        invested,
        retired,
        total,
      });
    }
  }

  #addNode(node: Node): void {
    const { view } = this;
    const dispatch = (entity: string, kind: DispatchKind, power: Float64Array): void => {
      if (!isZero(power)) this.#summary.dispatch(node.name, entity, kind, this.#pick(power));
    };
    for (const process of new Set(node.ports.map(({ process }) => process))) {
      const ports = node.ports.filter((port) => port.process === process);
      dispatch(process.name, kindOf(process), netDeliveries(view, ports));
    }
    const inflow = view.power(view.series("inflow", node));
    dispatch(node.name, "inflow", positivePart(inflow));
    dispatch(node.name, "demand", negated(positivePart(negated(inflow))));
    dispatch(node.name, "storage", view.power(released(view, node)));
    dispatch(node.name, "unserved", view.power(view.series("slackUp", node)));
    dispatch(node.name, "spill", negated(view.power(view.series("slackDown", node))));

    this.#summary.unservedEnergy(node.name, this.#pick(view.series("slackUp", node)));
    if (node.has_storage) this.#summary.storageLevel(node.name, this.#pick(view.series("state", node)));
    const prices = this.#pick(view.series("price", node));
    if (node.has_balance && !prices.every(Number.isNaN)) this.#summary.price(node.name, prices);
  }

  #addCurtailmentAndEmissions(): void {
    const { view } = this;
    for (const unit of view.system.units) {
      const outputs = vreOutputs([unit]);
      if (outputs.length === 0) continue;
      this.#summary.curtailment(unit.name, this.#pick(view.sum(outputs, (port) => curtailment(view, port))));
    }
    for (const process of view.system.processes.filter(emits)) {
      const rate = emissionRate(view, [process]);
      for (const account of this.#realized) {
        this.#summary.emissions(this.#label(account), process.name, view.yearly(rate, account));
      }
    }
  }
}

export function summarise(view: View): Summary {
  return new Summariser(view).build();
}
