import type { Diagnostic } from "@gridloom/diagnostics";
import {
  type NetworkClassName,
  type NetworkModel,
  type NetworkPlan,
  type NetworkScenario,
  networkParameters,
  planNetwork,
} from "@gridloom/model-core/network";
import { type Table, tableFromRows } from "@gridloom/tabular";
import type { Contents, ReadOptions } from "./input-format";
import { withoutRepeats } from "./without-repeats";

/** One scenario as a reader gives it. */
interface ReadScenario {
  readonly scenario: string | null;
  readonly model: NetworkModel;
  readonly diagnostics: readonly Diagnostic[];
}

/** The windows of a scenario, with all that its reader said and that a run would begin by saying. */
export function planScenario({ model, diagnostics }: ReadScenario, options: ReadOptions): NetworkPlan {
  const plan = planNetwork(model, options);
  return { ...plan, diagnostics: [...diagnostics, ...withoutRepeats(plan.diagnostics, diagnostics)] };
}

function entityTable(model: NetworkModel): Table {
  const classes = Object.keys(networkParameters) as NetworkClassName[];
  const counts = classes.map((name) => [name, model[name]?.length ?? 0] as const);
  return tableFromRows(
    "entities",
    ["class", "count"],
    counts.filter(([, count]) => count > 0),
  );
}

/** A row for each period or branch of each window. Nesting and branches get columns only if there are any. */
function windowTable({ windows }: NetworkPlan): Table {
  const { name, columns } = tableFromRows(
    "windows",
    [
      "window",
      "inside",
      "period",
      "branch",
      "probability",
      "first_step",
      "last_step",
      "steps",
      "realized_steps",
      "investment",
    ],
    windows.flatMap(({ name, parent, periods }) =>
      periods.map((part) => [
        name,
        parent,
        part.period,
        part.branch,
        part.probability,
        part.firstStep,
        part.lastStep,
        part.steps,
        part.realizedSteps,
        part.investment,
      ]),
    ),
  );
  const isNested = windows.some(({ parent }) => parent !== null);
  const hasBranches = windows.some(({ periods }) => periods.some(({ branch }) => branch !== null));
  const unused = [...(isNested ? [] : ["inside"]), ...(hasBranches ? [] : ["branch", "probability"])];
  return { name, columns: columns.filter((column) => !unused.includes(column.name)) };
}

/** What `info` shows of one scenario of a network model: its size, and the plan of windows. */
export function describeNetwork(read: ReadScenario, options: ReadOptions): Contents {
  const plan = planScenario(read, options);
  const solves = [...new Set(plan.windows.map(({ solve }) => solve))];
  return {
    facts: { scenario: read.scenario, solves, windows: plan.windows.length },
    tables: [entityTable(read.model), windowTable(plan)],
    diagnostics: plan.diagnostics,
  };
}

export interface Variants {
  readonly scenarios: readonly NetworkScenario[];
  readonly alternatives: readonly { readonly name: string; readonly description?: string }[];
}

/** What `info` shows of a file with scenarios when none is chosen. */
export function describeVariants({ scenarios, alternatives }: Variants): Contents {
  const usersOf = (name: string): number =>
    scenarios.filter((scenario) => scenario.alternatives.includes(name)).length;
  return {
    facts: { scenarios: scenarios.length, alternatives: alternatives.length },
    tables: [
      tableFromRows(
        "scenarios",
        ["scenario", "alternatives"],
        scenarios.map(({ name, alternatives }) => [name, alternatives.join(", ")]),
      ),
      tableFromRows(
        "alternatives",
        ["alternative", "scenarios", "description"],
        alternatives.map(({ name, description = null }) => [name, usersOf(name), description]),
      ),
    ],
    diagnostics: [],
  };
}
