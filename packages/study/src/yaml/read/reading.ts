import { type DiagnosticList, didYouMean, nearestName, type Place, quote } from "@gridloom/diagnostics";
import { parseDate } from "@gridloom/tabular";
import { MOST_ERRORS } from "../limits";
import type { SourceText } from "../syntax/source-text";
import { type Entry, isNothing, type YamlNode } from "../syntax/tree";

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const NOT_FINITE = new Map([
  [".inf", Number.POSITIVE_INFINITY],
  ["-.inf", Number.NEGATIVE_INFINITY],
  [".nan", Number.NaN],
]);

/** Hints compare a name with all others, which is not worth the time once there are this many faults. */
const MOST_HINTS = 500;

function describe(node: YamlNode): string {
  if (node.kind === "scalar") return quote(node.text);
  return isNothing(node) ? "nothing" : `a ${node.kind}`;
}

function numberHint(text: string): string | undefined {
  if (/^[-+]?[\d. ]+,[\d,. ]+$/.test(text)) return "Write 1234.5 with a point, and a list as [1, 2, 3].";
  if (/^[-+]?[\d.]+ ?%$/.test(text)) return "Write a share, such as 0.05 for 5%.";
  if (/^[-+]?[\d.]/.test(text)) return "Write it with no unit and no separators, such as 25000 or 2.5e4.";
  return /\.(csv|xlsx)$/i.test(text) ? "A series from a file is written {file: …, column: …}." : undefined;
}

/** Takes nodes as the types that are expected of them. A fault is reported with its place, and gives undefined. */
export class Reading {
  constructor(
    readonly source: SourceText,
    readonly faults: DiagnosticList,
    private readonly subject: Pick<Place, "entity" | "column"> = {},
  ) {}

  /** The same, with faults said to be about this entity or parameter. */
  about(subject: Pick<Place, "entity" | "column">): Reading {
    return new Reading(this.source, this.faults, { ...this.subject, ...subject });
  }

  placeOf({ at }: { readonly at: number }): Place {
    return { ...this.source.placeAt(at), ...this.subject };
  }

  error(where: { readonly at: number }, code: string, message: string, hint?: string): undefined {
    this.faults.error(code, message, { place: this.placeOf(where), hint });
    if (this.faults.errorCount > MOST_ERRORS) this.faults.throwIfErrors();
  }

  suggest(name: string, known: Iterable<string>): string | undefined {
    return this.faults.errorCount > MOST_HINTS ? undefined : didYouMean(name, known);
  }

  expected(node: YamlNode, what: string, hint?: string): undefined {
    const lacksSpace = node.kind === "scalar" && /^[a-z]\w*:\S/i.test(node.text);
    const message = `Expected ${what}, but found ${describe(node)}.`;
    return this.error(node, "invalid-type", message, lacksSpace ? "A colon needs a space after it." : hint);
  }

  text(node: YamlNode): string | undefined {
    return node.kind === "scalar" ? node.text : this.expected(node, "text");
  }

  number(node: YamlNode): number | undefined {
    if (node.kind !== "scalar") return this.expected(node, "a number");
    if (NUMBER.test(node.text)) return Number(node.text);
    return NOT_FINITE.get(node.text.toLowerCase()) ?? this.expected(node, "a number", numberHint(node.text));
  }

  integer(node: YamlNode, least: number): number | undefined {
    const value = this.number(node);
    if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return value;
    return this.expected(node, `a whole number from ${least}`);
  }

  flag(node: YamlNode): boolean | undefined {
    const word = node.kind === "scalar" ? node.text : "";
    if (/^(true|yes|on)$/i.test(word)) return true;
    return /^(false|no|off)$/i.test(word) ? false : this.expected(node, "true or false");
  }

  choice<const Choice extends string>(node: YamlNode, choices: readonly Choice[]): Choice | undefined {
    const found = choices.find((choice) => node.kind === "scalar" && node.text === choice);
    return found ?? this.expected(node, choices.map(quote).join(" or "));
  }

  date(node: YamlNode): number | undefined {
    const instant = node.kind === "scalar" ? parseDate(node.text) : null;
    return instant ?? this.expected(node, "a date such as 2030-01-01 or 2030-01-01 06:00");
  }

  /** The entries of a map. Nothing counts as an empty one. */
  entries(node: YamlNode, what: string): readonly Entry[] {
    if (node.kind === "map") return node.entries;
    if (!isNothing(node)) this.expected(node, what);
    return [];
  }

  /** Names, each with what is said of it: a map, or for bare names a list or just one. */
  named(node: YamlNode): readonly Entry[] {
    if (node.kind === "map") return node.entries;
    if (isNothing(node)) return [];
    return (node.kind === "list" ? node.items : [node]).flatMap((item): Entry[] => {
      if (item.kind === "scalar")
        return [{ key: item.text, at: item.at, value: { kind: "blank", at: item.at } }];
      this.expected(item, "a name", "To give parameters, write each name as a key, with no dash before it.");
      return [];
    });
  }

  /**
   * The entries of a map whose keys are known. A misspelt key is reported and then read as meant, so
   * that its absence is not a second fault.
   */
  fields(
    node: YamlNode,
    keys: readonly string[],
    hintFor?: (key: string) => string | undefined,
  ): Map<string, Entry> {
    const entries = this.entries(node, "keys with values");
    const fields = new Map(
      entries.filter(({ key }) => keys.includes(key)).map((entry) => [entry.key, entry]),
    );
    for (const entry of entries) {
      if (keys.includes(entry.key)) continue;
      const message = `${quote(entry.key)} is not known here.`;
      if (this.faults.errorCount > MOST_HINTS) {
        this.error(entry, "unknown-key", message);
        continue;
      }
      const hint = /^\w+:/.test(entry.key) ? "A colon needs a space after it." : hintFor?.(entry.key);
      this.error(entry, "unknown-key", message, hint ?? didYouMean(entry.key, keys));
      const meant = hint === undefined ? nearestName(entry.key, keys) : null;
      if (meant !== null && !fields.has(meant)) fields.set(meant, entry);
    }
    return fields;
  }
}
