import { didYouMean, quote } from "@gridloom/diagnostics";
import { entriesOf } from "../input/keyed";
import type { NetworkEntity } from "../input/network-model";
import { timelineSteps } from "../input/step-names";
import { Timeline } from "../time/timeline";
import { type Run, Timeset } from "../time/timeset";
import { listed, type Planning, placeOf } from "./planning";

/** The model's timelines, and its timesets as they are asked for: a fault in an unused one stops nothing. */
export class Timesets {
  readonly timelines: readonly Timeline[];
  readonly #entities: readonly NetworkEntity<"timeset">[];
  readonly #made = new Map<string, Timeset | null>();

  constructor(private readonly planning: Planning) {
    const { timeline = [], timeset = [] } = planning.model;
    let firstIndex = 0;
    this.timelines = timelineSteps(planning.model)
      .map((steps, i) => {
        firstIndex += steps.keys.length;
        return new Timeline(timeline[i].name, steps, firstIndex - steps.keys.length);
      })
      .filter(({ length }) => length > 0);
    this.#entities =
      timeset.length > 0 ? timeset : this.timelines.map(({ name }) => ({ name, timeline: name }));
  }

  get names(): string[] {
    return this.#entities.map(({ name }) => name);
  }

  /** Null after reporting why it cannot be used. */
  get(name: string): Timeset | null {
    if (!this.#made.has(name)) this.#made.set(name, this.#make(name));
    return this.#made.get(name) ?? null;
  }

  #make(name: string): Timeset | null {
    const { faults } = this.planning;
    const entity = this.#entities.find((timeset) => timeset.name === name);
    if (!entity) {
      faults.error("unknown-timeset", `There is no timeset ${quote(name)}.`, {
        hint: didYouMean(name, this.names),
      });
      return null;
    }
    const timeline = this.#timelineOf(entity);
    if (!timeline) return null;
    const timeset = new Timeset(name, timeline, this.#runs(entity, timeline), entity.new_stepduration ?? 0);
    if (timeset.length > 0) return timeset;
    faults.error("empty-timeset", "The timeset has no steps.", {
      place: placeOf("timeset", entity, "timeset_duration"),
    });
    return null;
  }

  #timelineOf(entity: NetworkEntity<"timeset">): Timeline | null {
    const { faults } = this.planning;
    const found = this.timelines.filter(({ name }) => name === (entity.timeline ?? name));
    if (found.length !== 1) {
      const message = entity.timeline
        ? `The timeline ${quote(entity.timeline)} has no steps.`
        : `The timeset must name one of the timelines ${listed(found.map(({ name }) => name))}.`;
      faults.error("missing-timeline", message, { place: placeOf("timeset", entity, "timeline") });
      return null;
    }
    const [timeline] = found;
    const bad = timeline.hours.findIndex((hours) => !(hours > 0));
    if (bad < 0) return timeline;
    const message = `The step ${quote(timeline.stepNames[bad])} lasts ${timeline.hours[bad]} h: expected more than 0.`;
    faults.error("invalid-step-duration", message, {
      place: placeOf("timeline", timeline, "timestep_duration"),
    });
    return null;
  }

  #runs(entity: NetworkEntity<"timeset">, timeline: Timeline): Run[] {
    const { faults } = this.planning;
    const place = placeOf("timeset", entity, "timeset_duration");
    const entries = entriesOf(entity.timeset_duration);
    if (entries.length === 0) return [{ start: 0, end: timeline.length }];
    return entries.flatMap(([first, count]) => {
      const start = timeline.positionOf(first);
      if (start === undefined) {
        const message = `${quote(first)} is not a step of the timeline ${quote(timeline.name)}, so its run is left out.`;
        faults.warning("unknown-step", message, { place, hint: didYouMean(first, timeline.stepNames) });
        return [];
      }
      const end = Math.min(start + Math.trunc(count), timeline.length);
      if (end - start < Math.trunc(count)) {
        const message = `The run of ${count} steps from ${quote(first)} is cut to the ${end - start} that the timeline has.`;
        faults.warning("run-past-timeline", message, { place });
      }
      return [{ start, end }];
    });
  }
}
