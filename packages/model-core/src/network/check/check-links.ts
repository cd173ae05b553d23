import { didYouMean, quote } from "@gridloom/diagnostics";
import { toKeyed } from "../input/keyed";
import { type AnyEntity, CLASSES, entitiesOf } from "../scenarios/entities";
import { isMapping } from "./check-value";
import type { CheckContext } from "./context";
import { isNonZero } from "./values";

/** Classes that name a flow by its process and node. */
const FLOW_LINKS = [
  ["unit__node__profile", "unit"],
  ["group__unit__node", "unit"],
  ["reserve__upDown__unit__node", "unit"],
  ["connection__node", "connection"],
  ["group__connection__node", "connection"],
  ["reserve__upDown__connection__node", "connection"],
] as const;

/** Finds links that lead nowhere: to a flow, profile, constraint or reserve that is not really there. */
export function checkLinks(context: CheckContext): void {
  checkNameSpace(context);
  checkFlows(context);
  checkProfiles(context);
  checkConstraints(context);
  checkOffers(context);
}

/** Result tables and groups' limits tell nodes, units and connections apart by name alone. */
function checkNameSpace(context: CheckContext): void {
  const owners = new Map<string, string>();
  for (const className of ["node", "unit", "connection"] as const) {
    for (const entity of context.all(className)) {
      const other = owners.get(entity.name);
      owners.set(entity.name, className);
      if (other === undefined) continue;
      const hint = "Nodes, units and connections share one set of names; rename one of the two.";
      context.about(className, entity).error("name-clash", null, `A ${other} has the same name.`, hint);
    }
  }
}

function checkFlows(context: CheckContext): void {
  for (const [className, kind] of FLOW_LINKS) {
    for (const link of entitiesOf(context.model, className)) {
      const nodes = context.nodesOf(kind, link[kind]);
      const node = String(link.node);
      if (nodes.includes(node)) continue;
      const message = `It has no effect: the ${kind} has no flow at ${quote(node)}.`;
      context.about(className, link).warning("no-effect", "node", message, didYouMean(node, new Set(nodes)));
    }
  }
}

function checkProfiles(context: CheckContext): void {
  for (const className of ["unit__node__profile", "connection__profile", "node__profile"] as const) {
    for (const link of context.all(className)) {
      const report = context.about(className, link);
      if (link.profile_method === undefined) {
        // Links have no alternative of their own, so one with no data at all belongs to another scenario.
        if (context.where("profile", "name", link.profile)[0].profile === undefined) continue;
        report.warning(
          "no-effect",
          "profile_method",
          "The profile has no effect here: it needs a profile_method.",
        );
      } else if (context.where("profile", "name", link.profile)[0].profile === undefined) {
        report.warning(
          "empty-profile",
          "profile",
          `${quote(link.profile)} has no values, so it is 0 at every step.`,
        );
      } else if (
        className === "node__profile" &&
        !context.where("node", "name", Reflect.get(link, "node"))[0].has_storage
      ) {
        report.warning("no-effect", "profile_method", "It has no effect: the node needs has_storage.");
      }
    }
  }
}

function constraintTerms(entity: AnyEntity): [parameter: string, constraint: string][] {
  return Object.entries(entity).flatMap(([name, value]) =>
    name.startsWith("constraint_") && isMapping(value)
      ? toKeyed(value).keys.map((key): [string, string] => [name, key])
      : [],
  );
}

function checkConstraints(context: CheckContext): void {
  const used = new Set<string>();
  for (const className of CLASSES.keys()) {
    for (const entity of entitiesOf(context.model, className)) {
      for (const [parameter, name] of constraintTerms(entity)) {
        used.add(name);
        if (context.where("constraint", "name", name)[0].sense) continue;
        const message = `It has no effect: the constraint ${quote(name)} has no sense.`;
        context.about(className, entity).warning("no-effect", parameter, message);
      }
    }
  }
  for (const constraint of context.all("constraint").filter(({ name, sense }) => sense && !used.has(name))) {
    const message = "The constraint has no terms: no coefficient in the model names it.";
    context.about("constraint", constraint).warning("no-effect", "sense", message);
  }
}

function checkOffers(context: CheckContext): void {
  for (const className of ["reserve__upDown__unit__node", "reserve__upDown__connection__node"] as const) {
    for (const offer of context.all(className)) {
      const report = context.about(className, offer);
      const methods = context
        .where("reserve__upDown__group", "reserve", offer.reserve)
        .filter(
          ({ upDown, group }) =>
            upDown === offer.upDown &&
            context.where("group__node", "node", offer.node).some((member) => member.group === group),
        )
        .map(({ reserve_method = "no_reserve" }) => reserve_method);
      if (methods.every((method) => method === "no_reserve")) {
        report.warning(
          "no-effect",
          null,
          `The offer has no effect: no group with ${quote(offer.node)} needs this reserve.`,
        );
        continue;
      }
      if (![offer.max_share, offer.increase_reserve_ratio, offer.large_failure_ratio].some(isNonZero)) {
        report.warning("no-effect", "max_share", "Nothing is offered: it needs a max_share above 0.");
      }
      for (const [ratio, kind] of [
        ["increase_reserve_ratio", "dynamic"],
        ["large_failure_ratio", "large_failure"],
      ] as const) {
        if (!isNonZero(offer[ratio]) || methods.some((method) => method === "all" || method.includes(kind)))
          continue;
        report.warning(
          "no-effect",
          ratio,
          `It has no effect: it needs a reserve_method with ${kind} in its name.`,
        );
      }
    }
  }
}
