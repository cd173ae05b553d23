import { type DiagnosticList, didYouMean, type Place, quote } from "@gridloom/diagnostics";
import { checkParameter } from "../../check-parameter";
import type { Parameter } from "../../parameter";
import type { NetworkClass, NetworkParameter } from "../input/declaration";
import { toKeyed } from "../input/keyed";
import type { NetworkModel } from "../input/network-model";
import { checkClassNames } from "../scenarios/check-layers";
import { type AnyEntity, CLASSES, entityKey, entityLabel, identityFields } from "../scenarios/entities";
import { isMapping, ValueChecker } from "./check-value";

const SETTINGS: Record<string, Parameter> = {
  behaviour: {
    type: "choice",
    choices: ["flextool", "corrected"],
    meaning: "Whether FlexTool's faults are kept.",
  },
  dataVersion: { type: "integer", minimum: 0, maximum: 25, meaning: "The FlexTool data version." },
};

const DIRECTIONS = ["up", "down"];

/**
 * Checks classes, names, parameters, values and links against the declarations. Returns the part
 * of the model that passed, which later checks can trust to be what its type says.
 */
export function checkStructure(model: object, faults: DiagnosticList): NetworkModel {
  return new StructureCheck(model as AnyEntity, faults).soundPart();
}

class StructureCheck {
  readonly #values: ValueChecker;
  readonly #names = new Map<string, ReadonlySet<string>>([["upDown", new Set(DIRECTIONS)]]);

  constructor(
    private readonly model: AnyEntity,
    private readonly faults: DiagnosticList,
  ) {
    this.#values = new ValueChecker(faults);
  }

  soundPart(): NetworkModel {
    const { model, faults } = this;
    checkClassNames(model, faults);
    const settings = Object.entries(SETTINGS)
      .filter(
        ([column, declared]) =>
          model[column] !== undefined && checkParameter(declared, model[column], { column }, faults),
      )
      .map(([name]) => [name, model[name]]);
    const classes = [...CLASSES].map(([className, declared]) => [
      className,
      this.#entities(className, declared),
    ]);
    return Object.fromEntries([...settings, ...classes]);
  }

  #entities(className: string, declared: NetworkClass): AnyEntity[] {
    const entities = this.model[className] ?? [];
    if (!Array.isArray(entities)) {
      this.faults.error("invalid-shape", "Expected a list of entities.", { place: { entity: className } });
      return [];
    }
    const seen = new Set<string>();
    return Array.from(entities).flatMap((entity: unknown, position) => {
      if (!this.#isIdentified(className, entity, position)) return [];
      const label = entityLabel(className, entity);
      const isRepeat = seen.size === seen.add(entityKey(className, entity)).size;
      if (isRepeat)
        this.faults.error("duplicate-entity", "It is listed twice.", { place: { entity: label } });
      const linked = declared.dimensions.map(({ field, class: target }) =>
        this.#exists(target, entity[field], { entity: label, column: field }),
      );
      if (className === "upDown") linked.push(this.#exists(className, entity.name, { entity: label }));
      const sound = this.#soundFields(className, declared, entity, label);
      return isRepeat || linked.includes(false) ? [] : [sound];
    });
  }

  #isIdentified(className: string, entity: unknown, position: number): entity is AnyEntity {
    const fields = identityFields(className);
    const missing = isMapping(entity)
      ? fields.filter((field) => !isName((entity as AnyEntity)[field]))
      : fields;
    if (missing.length === 0) return true;
    this.faults.error("missing-name", `It needs ${missing.map(quote).join(" and ")}, as text.`, {
      place: { entity: `${className} number ${position + 1}` },
    });
    return false;
  }

  #soundFields(className: string, { parameters }: NetworkClass, entity: AnyEntity, label: string): AnyEntity {
    const identity = identityFields(className);
    const fields = Object.entries(entity).filter(([column, value]) => {
      if (identity.includes(column)) return true;
      if (value === undefined) return false;
      const place = { entity: label, column };
      if (Object.hasOwn(parameters, column)) return this.#isSound(parameters[column], value, place);
      this.faults.error("unknown-parameter", `${quote(column)} is not a parameter of this class.`, {
        place,
        hint: didYouMean(column, Object.keys(parameters)) ?? ownersOf(column),
      });
      return false;
    });
    return Object.fromEntries(fields);
  }

  #isSound(parameter: NetworkParameter, value: unknown, place: Place): boolean {
    if (!this.#values.check(parameter, value, place)) return false;
    const { shapes } = parameter;
    if (shapes.includes("constraint") && isMapping(value))
      return this.#allExist("constraint", toKeyed(value).keys, place);
    return true;
  }

  #allExist(className: string, names: Iterable<unknown>, place: Place): boolean {
    return [...new Set(names)].map((name) => this.#exists(className, name, place)).every(Boolean);
  }

  #exists(className: string, name: unknown, place: Place): boolean {
    const names = this.#namesOf(className);
    // Reserves have no parameters, so a model need not list them.
    if (names.has(name as string) || (className === "reserve" && names.size === 0)) return true;
    const kind = className === "upDown" ? "direction" : className;
    this.faults.error(`unknown-${kind}`, `${quote(String(name))} is not a ${kind} of the model.`, {
      place,
      hint: this.faults.errorCount < MOST_HINTS ? didYouMean(String(name), names) : undefined,
    });
    return false;
  }

  #namesOf(className: string): ReadonlySet<string> {
    const known = this.#names.get(className);
    if (known) return known;
    const entities = this.model[className];
    const names = new Set(
      Array.isArray(entities) ? entities.map((entity) => entity?.name).filter(isName) : [],
    );
    this.#names.set(className, names);
    return names;
  }
}

/** A hint compares a name with all others, which for thousands of faults would take quadratic time. */
const MOST_HINTS = 500;

function isName(name: unknown): name is string {
  return typeof name === "string" && name.trim() !== "";
}

function ownersOf(parameter: string): string | undefined {
  const owners = [...CLASSES].filter(([, { parameters }]) => Object.hasOwn(parameters, parameter));
  return owners.length === 0 ? undefined : `It belongs to ${owners.map(([name]) => name).join(", ")}.`;
}
