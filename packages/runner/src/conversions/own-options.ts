import { InputError } from "@gridloom/diagnostics";
import type { GrafQuery } from "@gridloom/graf-io";

/** The options of conversions from a Graf file or a JSON study. */
export interface PsrConvertOptions extends GrafQuery {
  /** Add each row's date to a table made from a Graf file. */
  readonly dates?: boolean;
  /** Whether the blocks of a Graf CSV file are time steps. */
  readonly hourly?: boolean;
  /** The series of a JSON study to convert, as `COLLECTION.ATTRIBUTE`. */
  readonly series?: string;
  /** Only the series of the element with this name or position. */
  readonly element?: string;
}

export const GRAF_OPTIONS = [
  "agents",
  "stages",
  "scenarios",
  "blocks",
  "total",
  "statistics",
  "dates",
  "hourly",
] as const;

/** An option that would have no effect is a mistake. */
export function refuseOptions(options: object, names: readonly string[], subject: string): void {
  const [given] =
    Object.entries(options).find(([name, value]) => names.includes(name) && value !== undefined) ?? [];
  if (given !== undefined) throw new InputError("unused-option", `--${given} does not apply to ${subject}.`);
}

export function refuseOptionsOfOthers(options: object, source: string, title: string): void {
  const foreign = [
    ...(source === "open-study" ? [] : ["series", "element", "definitions"]),
    ...(source === "open-study" || source === "graf" ? ["scenario"] : GRAF_OPTIONS),
  ];
  refuseOptions(options, foreign, `a ${title}`);
}
