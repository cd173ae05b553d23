import type { DiagnosticList, Place } from "@gridloom/diagnostics";
import type { NetworkEntity, NetworkModel } from "../input/network-model";
import type { NetworkClassName } from "../input/network-parameters";
import type { Plan } from "../planning/plan";
import { entitiesOf, entityLabel } from "../scenarios/entities";
import { ModelTime } from "./model-time";

/** What every check of meaning works with. The model has passed the check of its structure. */
export class CheckContext {
  readonly time: ModelTime;
  readonly #indexes = new Map<string, Map<unknown, object[]>>();

  constructor(
    readonly model: NetworkModel,
    plan: Plan | null,
    private readonly faults: DiagnosticList,
  ) {
    this.time = new ModelTime(model, plan);
  }

  all<Class extends NetworkClassName>(className: Class): readonly NetworkEntity<Class>[] {
    return entitiesOf(this.model, className) as readonly NetworkEntity<Class>[];
  }

  /** The entities of a class whose `field` is `name`. */
  where<Class extends NetworkClassName>(
    className: Class,
    field: string,
    name: unknown,
  ): readonly NetworkEntity<Class>[] {
    const key = `${className} ${field}`;
    let index = this.#indexes.get(key);
    if (!index) {
      index = new Map();
      for (const entity of entitiesOf(this.model, className)) {
        const others = index.get(entity[field]);
        if (others) others.push(entity);
        else index.set(entity[field], [entity]);
      }
      this.#indexes.set(key, index);
    }
    return (index.get(name) ?? []) as NetworkEntity<Class>[];
  }

  /** The nodes that a unit or connection touches. */
  nodesOf(kind: "unit" | "connection", name: unknown): string[] {
    if (kind === "connection")
      return this.where("connection__node__node", kind, name).flatMap(({ from, to }) => [from, to]);
    return [...this.where("unit__inputNode", kind, name), ...this.where("unit__outputNode", kind, name)].map(
      ({ node }) => node,
    );
  }

  about(className: string, entity: object): Reporter {
    const place = (column: string | null): Place => ({
      entity: entityLabel(className, entity),
      ...(column && { column }),
    });
    return {
      error: (code, column, message, hint) =>
        this.faults.error(code, message, { place: place(column), hint }),
      warning: (code, column, message, hint) =>
        this.faults.warning(code, message, { place: place(column), hint }),
    };
  }
}

type Report = (code: string, parameter: string | null, message: string, hint?: string) => void;

/** Reports on one entity. Where a parameter is missing, that is the one to name. */
export interface Reporter {
  readonly error: Report;
  readonly warning: Report;
}
