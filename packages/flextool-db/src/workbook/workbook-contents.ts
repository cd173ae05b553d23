import { type DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import { isOffByDefault } from "../activity";
import {
  type Origin,
  type RawScalar,
  type RawValue,
  type SourceClass,
  type SourceEntity,
  UnusableValue,
} from "../source";

/** Where a value goes. */
export interface Slot {
  readonly entity: SourceEntity;
  readonly parameter: string;
  readonly alternative: string;
  readonly origin: Origin;
}

/** A value as it builds up, row by row. */
interface Draft {
  readonly kind: "scalar" | "array" | "map";
  readonly origin: Origin;
  readonly keys: string[];
  readonly values: RawScalar[];
  indexName?: string;
  /** Where the workbook says something else about the same value. */
  conflict?: Origin;
}

/** Gathers the cells of all sheets into entities and values, as FlexTool's import into a database does. */
export class WorkbookContents {
  /** Each alternative that has data, and where it first does. */
  readonly alternatives = new Map<string, Origin>();
  readonly #classes = new Map<string, SourceClass>();
  readonly #entities = new Map<string, SourceEntity>();
  readonly #drafts = new Map<SourceEntity, Map<string, Draft>>();

  constructor(readonly faults: DiagnosticList) {}

  entity(className: string, names: readonly string[], origin: Origin): SourceEntity {
    const key = JSON.stringify([className, names]);
    const known = this.#entities.get(key);
    if (known) return known;
    const owner = this.#classes.get(className) ?? {
      name: className,
      activeByDefault: !isOffByDefault(className),
      defaults: new Map(),
    };
    const entity = { class: owner, names, activity: [], values: [], origin };
    this.#classes.set(className, owner);
    this.#entities.set(key, entity);
    return entity;
  }

  /** All entities, with the reserves and groups that only links name. */
  finish(): SourceEntity[] {
    const groups = [...this.#entities.values()]
      .filter((entity) => entity.class.name === "group")
      .map(({ names }) => names[0]);
    for (const { class: owner, names, origin = {} } of [...this.#entities.values()]) {
      if (owner.name.startsWith("reserve__")) this.entity("reserve", [names[0]], origin);
      const group = owner.name.startsWith("group__")
        ? names[0]
        : owner.name === "reserve__upDown__group"
          ? names[2]
          : null;
      if (group === null || this.#entities.has(JSON.stringify(["group", [group]]))) continue;
      this.entity("group", [group], origin);
      this.faults.warning("unlisted-group", `The group ${quote(group)} is not on the sheet group_c.`, {
        place: origin,
        hint: didYouMean(group, groups),
      });
    }
    return [...this.#entities.values()];
  }

  setActive({ entity, alternative, origin }: Omit<Slot, "parameter">, active: boolean): void {
    this.#noteAlternative(alternative, origin);
    if (entity.activity.some((row) => row.alternative === alternative && row.active !== active)) {
      this.faults.error(
        "conflicting-values",
        `Another row says the opposite about whether it is present in ${quote(alternative)}.`,
        { place: origin },
      );
    }
    entity.activity.push({ alternative, active });
  }

  setValue(slot: Slot, value: RawScalar): void {
    const draft = this.#draft(slot, "scalar");
    if (draft.values.length === 0) draft.values.push(value);
    else if (draft.values[0] !== value) draft.conflict ??= slot.origin;
  }

  /** Adds to a list, which exists from then on even if there are no items. */
  addItems(slot: Slot, ...items: RawScalar[]): void {
    this.#draft(slot, "array").values.push(...items);
  }

  /** Returns a function that adds entries to a map. */
  mapAt(slot: Slot, indexName: string): (key: string, value: RawScalar) => void {
    const draft = this.#draft(slot, "map");
    if ((draft.indexName ?? indexName) !== indexName) draft.conflict ??= slot.origin;
    draft.indexName = indexName;
    return (key, value) => {
      draft.keys.push(key);
      draft.values.push(value);
    };
  }

  #noteAlternative(name: string, origin: Origin): void {
    if (!this.alternatives.has(name)) this.alternatives.set(name, origin);
  }

  #draft({ entity, parameter, alternative, origin }: Slot, kind: Draft["kind"]): Draft {
    const drafts = this.#drafts.get(entity) ?? new Map<string, Draft>();
    const key = JSON.stringify([parameter, alternative]);
    const known = drafts.get(key);
    if (known) {
      if (known.kind !== kind) known.conflict ??= origin;
      return known;
    }
    const draft: Draft = { kind, origin, keys: [], values: [] };
    this.#drafts.set(entity, drafts.set(key, draft));
    this.#noteAlternative(alternative, origin);
    entity.values.push({ parameter, alternative, origin, load: () => finished(draft) });
    return draft;
  }
}

function finished({ kind, keys, values, indexName = "", conflict }: Draft): RawValue {
  if (conflict) {
    const message = `Row ${conflict.line} of the sheet ${conflict.table} gives another value in the same alternative.`;
    throw new UnusableValue("conflicting-values", message, "Keep one of the two.");
  }
  if (kind === "scalar") return values[0];
  return kind === "array" ? { type: "array", values } : { type: "map", indexName, keys, values };
}
