import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { Overrides, OverrideValue } from "../overrides/overrides";
import { findEntity, forEachOverride, type Path, unknownKind, unknownParameter } from "../overrides/path";
import { readCollection, readScalar } from "../overrides/read-value";
import { ValueChecker } from "./check/check-value";
import { flag, type NetworkParameter } from "./input/declaration";
import type { NetworkModel } from "./input/network-model";
import { type AnyEntity, CLASSES, entitiesOf, entityKey, identityFields } from "./scenarios/entities";
import { resolveScenario } from "./scenarios/resolve-scenario";

const EXAMPLE = "unit.coal.existing";
const ACTIVE = flag("Whether the entity takes part.", true);

/** A small model leaves these out, and most have only one, so a path need not name it. */
const IMPLIED = ["model", "solve", "timeset"];

/**
 * A copy of the model with some values replaced. The parameter `active` set to false takes an entity
 * out with its links. Throws an `InputError` for every path or value at fault.
 *
 * @example
 * overrideNetwork(model, { "unit.coal.existing": 600, "unit.wind.active": false, "model.discount_rate": 0.07 });
 */
export function overrideNetwork(model: NetworkModel, overrides: Overrides): NetworkModel {
  const changed = new Map<string, Map<string, AnyEntity>>();
  forEachOverride(overrides, EXAMPLE, (path, given) => {
    const parameter = parameterAt(path);
    const identity = identityAt(model, path);
    const entities = changed.get(path.kind) ?? new Map<string, AnyEntity>();
    const key = entityKey(path.kind, identity);
    entities.set(key, { ...identity, ...entities.get(key), [path.parameter]: readValue(parameter, given) });
    changed.set(path.kind, entities);
  });
  const changes = Object.fromEntries([...changed].map(([kind, entities]) => [kind, [...entities.values()]]));
  return resolveScenario({
    behaviour: model.behaviour,
    dataVersion: model.dataVersion,
    common: model,
    alternatives: [{ name: "set", changes }],
    scenarios: [{ name: "set", alternatives: ["set"] }],
  });
}

function parameterAt(path: Path): NetworkParameter {
  const { kind, parameter } = path;
  const declared = CLASSES.get(kind);
  if (!declared) throw unknownKind(path, "class", [...CLASSES.keys()], EXAMPLE);
  if (parameter === "active") return ACTIVE;
  if (Object.hasOwn(declared.parameters, parameter)) return declared.parameters[parameter];
  const owners = [...CLASSES].filter(([, { parameters }]) => Object.hasOwn(parameters, parameter));
  const links = owners.filter(([, { dimensions }]) => dimensions.some((linked) => linked.class === kind));
  const forms = (links.length > 0 ? links : owners).map(([name]) =>
    [name, ...identityFields(name).map((field) => field.toUpperCase()), parameter].join("."),
  );
  throw unknownParameter(path, Object.keys(declared.parameters), forms);
}

function identityAt(model: NetworkModel, path: Path): AnyEntity {
  const { kind, names } = path;
  const entities = entitiesOf(model, kind);
  if (IMPLIED.includes(kind) && entities.length <= 1) {
    const name = entities[0]?.name ?? kind;
    if (names === "" || names === name) return { name };
  }
  const fields = identityFields(kind);
  const found = findEntity(path, entities, (entity) => fields.map((field) => String(entity[field])));
  return Object.fromEntries(fields.map((field) => [field, found[field]]));
}

function readValue(parameter: NetworkParameter, given: OverrideValue): unknown {
  if (given === null) {
    if (parameter.default === undefined) throw new InputError("missing-value", "This has no default.");
    return parameter === ACTIVE ? true : null;
  }
  const value = typeof given === "object" ? given : readText(parameter, String(given));
  const faults = new DiagnosticList();
  new ValueChecker(faults).check(parameter, value, {});
  faults.throwIfErrors();
  return value;
}

function readText(parameter: NetworkParameter, text: string): unknown {
  if (/^\s*[[{]/.test(text)) return readCollection(parameter, text);
  return parameter.shapes.includes("list")
    ? readCollection(parameter, `[${text}]`)
    : readScalar(parameter, text);
}
