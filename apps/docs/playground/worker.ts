import { type Diagnostic, formatDiagnostic, GridloomError } from "@gridloom/diagnostics";
import { runNetwork } from "@gridloom/model-core/network";
import { renderRunReport } from "@gridloom/report";
import { createBuiltInSolver } from "@gridloom/solver";
import loadHighs from "highs";
import wasmUrl from "highs/runtime?url";
import { dispatchOf } from "./dispatch";
import { type Answer, type Fault, notRun, type Request } from "./messages";
import { readModel } from "./read-model";

const solver = loadHighs({ locateFile: () => wasmUrl }).then((runtime) => createBuiltInSolver({ runtime }));

/** The run checks the model again, and repeats the reader's warnings without their lines. */
function faultsOf(read: readonly Diagnostic[], run: readonly Diagnostic[] = []): Fault[] {
  const known = new Set(read.map(({ message }) => message));
  return [...read, ...run.filter(({ message }) => !known.has(message))].map((diagnostic) => ({
    severity: diagnostic.severity,
    text: formatDiagnostic(diagnostic),
    line: diagnostic.place?.line ?? null,
  }));
}

async function answer(request: Request): Promise<Answer> {
  const { model, diagnostics, ...choice } = await readModel(request);
  if (diagnostics.some(({ severity }) => severity === "error"))
    return { ...notRun(faultsOf(diagnostics)), ...choice };
  const run = await runNetwork(model, { solver: await solver });
  const { status, summary, totalCost, explanation } = run;
  const report = (): string => renderRunReport(run, { title: "Playground", subtitle: choice.scenario });
  return {
    ...choice,
    status,
    faults: faultsOf(diagnostics, run.diagnostics),
    explanation: explanation?.text ?? null,
    solved: summary && totalCost !== null ? { totalCost, ...dispatchOf(summary), report: report() } : null,
  };
}

function failure(error: unknown): Answer {
  if (error instanceof GridloomError) return notRun(faultsOf(error.diagnostics));
  return notRun([{ severity: "error", text: String(error), line: null }]);
}

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> =>
  self.postMessage(await answer(data).catch(failure));
