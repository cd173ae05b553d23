import { type DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import { entityLabel, type NetworkClass, type NetworkStudy } from "@gridloom/model-core/network";
import type { Origin, RawValue, Source, SourceClass, SourceEntity, SourceValue } from "../source";
import { ValueConverter } from "./convert-value";
import { CLASSES, classNamed, isMisspelling, loosely, readAsMessage, TIMESET_LINK } from "./spellings";
import { StoredValue } from "./stored-value";
import { currentActivity, currentValues } from "./upgrade";

/** The only stored defaults that FlexTool applies. Others, such as `fix_start`, would change its results. */
const APPLIED_DEFAULTS = ["penalty_up", "penalty_down"];

/** The name of the common layer here. Spine does not allow it for an alternative. */
const COMMON = "";

type Fields = Record<string, unknown>;

/** An entity under its current class and field names. */
interface Target {
  readonly className: string;
  readonly declared: NetworkClass;
  readonly identity: Readonly<Record<string, string>>;
}

/** A file's contents as a study under current names, with a `StoredValue` in place of each value. */
export class StoredStudy {
  readonly study: NetworkStudy;
  /** Where each entity is first named, by its label. */
  readonly origins = new Map<string, Origin>();
  /** Entities by alternative, class and names. */
  readonly #layers = new Map<string, Map<string, Map<string, Fields>>>();
  readonly #classNames = new Map<SourceClass, string | null>();
  readonly #converter = new ValueConverter();

  constructor(
    source: Source,
    private readonly faults: DiagnosticList,
  ) {
    for (const entity of source.entities) this.#add(entity);
    this.study = {
      behaviour: "flextool",
      dataVersion: source.dataVersion,
      common: this.#layer(COMMON),
      alternatives: source.alternatives.map((alternative) => ({
        ...alternative,
        changes: this.#layer(alternative.name),
      })),
      scenarios: source.scenarios,
    };
  }

  #layer(alternative: string): object {
    const classes = this.#layers.get(alternative);
    const names = [...CLASSES.keys()].filter((className) => classes?.has(className));
    return Object.fromEntries(
      names.map((className) => [className, [...(classes?.get(className)?.values() ?? [])]]),
    );
  }

  #add(entity: SourceEntity): void {
    const className = this.#classNameOf(entity);
    if (className === null) return;
    if (className === TIMESET_LINK) {
      this.#addTimesetLink(entity);
      return;
    }
    const target = this.#targetOf(className, entity);
    if (!target) return;
    const common = this.#fields(COMMON, target);
    if (!entity.class.activeByDefault) common.active = false;
    if (entity.origin) this.origins.set(entityLabel(className, target.identity), entity.origin);
    for (const [alternative, active] of currentActivity(entity, this.faults)) {
      this.#fields(alternative, target).active = active;
    }
    const values = currentValues(entity);
    for (const value of className === "node" ? this.#withDefaults(target, entity.class, values) : values) {
      // FlexTool's manual puts this parameter of the connection on the link.
      const isMisplaced = className === "connection__node__node" && value.parameter === "is_DC";
      this.#set(isMisplaced ? plain("connection", entity.names[0]) : target, value);
    }
  }

  /** Remarks on a class once, at its first entity. */
  #classNameOf({ class: written, origin }: SourceEntity): string | null {
    const known = this.#classNames.get(written);
    if (known !== undefined) return known;
    const meant = classNamed(written.name);
    this.#classNames.set(written, meant);
    if (meant === null) {
      this.faults.warning(
        "unknown-class",
        `${quote(written.name)} is not a class, and its entities are left out.`,
        {
          place: origin,
          hint: didYouMean(written.name, CLASSES.keys()),
        },
      );
    } else if (isMisspelling(written.name, meant)) {
      this.faults.warning("loose-spelling", readAsMessage(written.name, meant), { place: origin });
    }
    return meant;
  }

  #targetOf(className: string, entity: SourceEntity): Target | null {
    const declared = declarationOf(className);
    const { dimensions } = declared;
    if (entity.names.length !== Math.max(1, dimensions.length)) {
      const expected = dimensions.map((dimension) => dimension.class).join(", ") || "a name";
      this.faults.error("wrong-dimensions", `An entity of this class is identified by ${expected}.`, {
        place: { ...entity.origin, entity: `${className} ${entity.names.map(quote).join(", ")}` },
      });
      return null;
    }
    if (dimensions.length === 0) return plain(className, entity.names[0]);
    const names = inDeclaredOrder(entity, declared);
    return {
      className,
      declared,
      identity: Object.fromEntries(dimensions.map(({ field }, i) => [field, names[i]])),
    };
  }

  #addTimesetLink({ names: [timeset, timeline = ""], origin }: SourceEntity): void {
    const target = plain("timeset", timeset);
    if (this.#fields(COMMON, target).timeline === undefined) {
      this.#set(target, { parameter: "timeline", alternative: COMMON, load: () => timeline, origin });
    } else {
      this.faults.warning(
        "no-effect",
        `Only its first timeline counts, so ${quote(String(timeline))} is left out.`,
        {
          place: { ...origin, entity: entityLabel("timeset", target.identity) },
        },
      );
    }
  }

  /** The file's default lies under every alternative, and stands in for a value that one of them clears. */
  #withDefaults(target: Target, { defaults }: SourceClass, values: readonly SourceValue[]): SourceValue[] {
    const loadDefault = (parameter: string): RawValue => {
      const value = APPLIED_DEFAULTS.includes(parameter) ? (defaults.get(parameter)?.() ?? null) : null;
      return value === null || value === target.declared.parameters[parameter].default ? null : value;
    };
    const common = APPLIED_DEFAULTS.map((parameter) => ({
      parameter,
      alternative: COMMON,
      load: () => null,
    }));
    return [...common, ...values].map((value) => ({
      ...value,
      load: () => value.load() ?? loadDefault(value.parameter),
    }));
  }

  #set(target: Target, source: SourceValue): void {
    const label = entityLabel(target.className, target.identity);
    const value = new StoredValue(source, target.declared, label, this.#converter);
    const fields = this.#fields(source.alternative, target);
    const rival = fields[value.field];
    if (!(rival instanceof StoredValue)) {
      fields[value.field] = value;
      return;
    }
    const [kept, dropped] = rival.source.parameter === value.field ? [rival, value] : [value, rival];
    fields[value.field] = kept;
    this.faults.warning(
      "no-effect",
      `It is left out, since ${quote(kept.source.parameter)} is set as well.`,
      {
        place: dropped.place,
      },
    );
  }

  #fields(alternative: string, { className, identity }: Target): Fields {
    const classes = entry(this.#layers, alternative, () => new Map<string, Map<string, Fields>>());
    const entities = entry(classes, className, () => new Map<string, Fields>());
    return entry(entities, JSON.stringify(identity), () => ({ ...identity }));
  }
}

function entry<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

function declarationOf(className: string): NetworkClass {
  const declared = CLASSES.get(className);
  if (!declared) throw new RangeError(`The class "${className}" is not declared.`);
  return declared;
}

function plain(className: string, name: string): Target {
  return { className, declared: declarationOf(className), identity: { name } };
}

/** A class made by following the manual's `group_node_unit` has its dimensions in another order. */
function inDeclaredOrder(
  { names, dimensions = [] }: SourceEntity,
  declared: NetworkClass,
): readonly string[] {
  const positions = declared.dimensions.map((wanted) =>
    dimensions.findIndex((dimension) => loosely(dimension) === loosely(wanted.class)),
  );
  const isPermutation = !positions.includes(-1) && new Set(positions).size === names.length;
  return isPermutation ? positions.map((position) => names[position]) : names;
}
