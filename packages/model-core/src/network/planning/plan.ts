import type { DiagnosticList } from "@gridloom/diagnostics";
import type { KeptFaults } from "../faults/kept-faults";
import { type WithDefaults, withDefaults } from "../input/defaults";
import type { NetworkModel } from "../input/network-model";
import type { KeyNames } from "../time/quantity";
import { listed, type Planning } from "./planning";
import { makeSolves } from "./solves";
import { Timesets } from "./timesets";
import type { Window } from "./window";
import { makeWindows } from "./windows";

export interface Plan {
  readonly settings: WithDefaults<"model">;
  readonly windows: readonly Window[];
  readonly names: KeyNames;
}

function chooseSettings({ model: models = [] }: NetworkModel, faults: DiagnosticList): WithDefaults<"model"> {
  const withSolves = models.filter(({ solves }) => solves?.length);
  const candidates =
    withSolves.length > 0 ? withSolves : models.filter((entity) => Object.keys(entity).length > 1);
  if (candidates.length > 1) {
    const message = `Only one model can be run, but ${listed(candidates.map(({ name }) => name))} all have settings.`;
    faults.error("several-models", message, { hint: "Give solves to just one of them." });
  }
  return withDefaults("model", candidates[0] ?? models[0] ?? { name: "model" });
}

/** Turns a scenario into its windows. Throws an `InputError` with all of `faults` if any is an error. */
export function makePlan(model: NetworkModel, kept: KeptFaults, faults: DiagnosticList): Plan {
  const settings = chooseSettings(model, faults);
  const planning: Planning = { model, settings, kept, faults };
  const timesets = new Timesets(planning);
  if (timesets.timelines.length === 0) {
    faults.error("missing-timeline", "The model has no steps.", {
      hint: "Add a timeline with a timestep_duration.",
    });
    faults.throwIfErrors();
  }
  const solves = makeSolves(timesets, planning);
  faults.throwIfErrors();
  const windows = makeWindows(solves, planning);
  faults.throwIfErrors();
  const used = new Set(windows.map(({ solve }) => solve));
  const periods = new Set([...used].flatMap(({ yearAxis }) => [...yearAxis.keys()]));
  return { settings, windows, names: { periods, timelines: timesets.timelines } };
}
