import { InputError, type Place } from "@gridloom/diagnostics";
import { stageAt, stageHours } from "@gridloom/graf-io";
import { type Json, numberOf } from "./json/value";
import { decode, storedVector } from "./read";
import type { Schema } from "./schema";
import { datedRows, unequalLengths } from "./series";
import type { Settings } from "./settings";

/** Where the lengths of blocks come from. */
export type DurationMode = "hourBlockMap" | "variable" | "fixed";

/** A stage's number, or a date in it such as `2030-03-01`. */
export type Stage = number | string;

const stageStarts = new WeakMap<Float64Array, number[]>();

/** The first row of each run of equal dates, and then the row count. */
function runStarts(times: Float64Array): number[] {
  const starts = stageStarts.get(times) ?? [
    ...[...times.keys()].filter((row) => times[row] !== times[row - 1]),
    times.length,
  ];
  stageStarts.set(times, starts);
  return starts;
}

/** The lengths of stages and blocks, in hours. */
export class Durations {
  constructor(
    private readonly schema: Schema,
    private readonly settings: Settings,
  ) {}

  get mode(): DurationMode {
    const { settings } = this;
    const map = numberOf(settings.subModel("HourlyData").get("BMAP"));
    if (map === 1 || map === 2) return "hourBlockMap";
    return settings.subModel("DurationModel").has(`Duracao(${settings.blocks})`) ? "variable" : "fixed";
  }

  ofStage(stage: Stage): number {
    if (this.mode === "variable") {
      let hours = 0;
      for (let block = 1; block <= this.settings.blocks; block++) hours += this.ofBlock(stage, block);
      return hours;
    }
    if (this.mode === "hourBlockMap") this.#mappedHours(stage);
    return stageHours(this.settings.requireCalendar(), this.#number(stage));
  }

  ofBlock(stage: Stage, block: number): number {
    this.#checkRange("block", block, this.settings.blocks);
    const key = `Duracao(${block})`;
    if (this.mode === "variable") return this.#listedHours(stage, key);
    if (this.mode === "fixed") {
      const percent = this.settings.element.keys.get(key) ?? (this.settings.blocks === 1 ? 100 : null);
      return (Number(decode(percent, "real", () => this.#place(key))) * this.ofStage(stage)) / 100;
    }
    const hours = this.#mappedHours(stage).filter((mapped) => numberOf(mapped) === block).length;
    if (hours > 0) return hours;
    throw new InputError("empty-block", `No hour of stage ${this.#number(stage)} is in block ${block}.`, {
      place: this.#place("HourBlockMap"),
    });
  }

  blockOfHour(stage: Stage, hour: number): number {
    if (this.mode !== "hourBlockMap") {
      throw new InputError(
        "no-hour-block-map",
        `Hours have no blocks: the study's durations are ${this.mode}, not from an hour-block map.`,
      );
    }
    const hours = this.#mappedHours(stage);
    this.#checkRange("hour", hour, hours.length);
    return Number(decode(hours[hour - 1], "integer", () => this.#place("HourBlockMap")));
  }

  /** The entries of the hour-block map for one stage. */
  #mappedHours(stage: Stage): readonly Json[] {
    const { schema } = this;
    const { element } = this.settings;
    const [dates, blocks] = ["DataHourBlock", "HourBlockMap"].map((key) =>
      storedVector(schema, element, key),
    );
    if (dates.length !== blocks.length)
      throw unequalLengths(schema, element, "HourBlockMap", "DataHourBlock");
    const starts = runStarts(datedRows(schema, element, "DataHourBlock").times);
    const row = this.#rowOf(stage, dates[0], starts.length - 1, "HourBlockMap");
    return blocks.slice(starts[row], starts[row + 1]);
  }

  #listedHours(stage: Stage, key: string): number {
    const model = { ...this.settings.element, keys: this.settings.subModel("DurationModel") };
    const hours = storedVector(this.schema, model, key);
    const row = this.#rowOf(
      stage,
      storedVector(this.schema, model, "Data")[0],
      hours.length,
      `DurationModel.${key}`,
    );
    return Number(decode(hours[row], "real", () => this.#place(`DurationModel.${key}`)));
  }

  /** Where a stage stands among `count` consecutive ones that start on `firstDate`. */
  #rowOf(stage: Stage, firstDate: Json | undefined, count: number, key: string): number {
    const place = this.#place(key);
    if (firstDate === undefined || count === 0)
      throw new InputError("no-such-stage", "It holds no durations.", { place });
    const first = this.#number(String(decode(firstDate, "date", () => place)));
    const row = this.#number(stage) - first;
    if (row >= 0 && row < count) return row;
    throw new InputError(
      "no-such-stage",
      `There are durations for stages ${first} to ${first + count - 1}, but not for stage ${first + row}.`,
      { place },
    );
  }

  #number(stage: Stage): number {
    if (typeof stage === "string") return stageAt(this.settings.requireCalendar(), stage);
    if (Number.isInteger(stage)) return stage;
    throw new InputError("no-such-stage", `There is no stage ${stage}.`);
  }

  #checkRange(what: string, value: number, count: number): void {
    if (Number.isInteger(value) && value >= 1 && value <= count) return;
    throw new InputError(`no-such-${what}`, `There is no ${what} ${value}; the stage has ${count}.`);
  }

  #place(key: string): Place {
    return this.schema.document.placeOf(this.settings.element, key);
  }
}
