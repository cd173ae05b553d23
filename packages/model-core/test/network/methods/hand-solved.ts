import { columnValues } from "@gridloom/tabular";
import { expect } from "vitest";
import type { RunResult } from "../../../src";
import { type NetworkModel, runNetwork } from "../../../src/network";

/** A model small enough to solve on paper, with what the paper says. */
export interface HandSolved {
  /** The choice that it is the test of: `class.parameter=value`. */
  readonly of?: string;
  readonly does: string;
  readonly model: NetworkModel;
  /** The objective of each window before it is scaled from the timeline's hours to a year. */
  readonly cost?: number | readonly number[];
  readonly objective?: number;
  /** Values by table and column. Null is a table that the run does not give. */
  readonly tables?: Record<string, Record<string, readonly (number | string)[]> | null>;
  /** The parameter that the run must refuse. */
  readonly refuses?: string;
}

export function near(value: number | string) {
  if (typeof value === "string") return value;
  return expect.closeTo(value, 6 - Math.max(0, Math.log10(Math.abs(value)) - 2));
}

export function tableOf(result: RunResult, name: string) {
  return [...Object.values(result.summary ?? {}), ...result.tables()].find((table) => table.name === name);
}

export async function expectSolution({ model, cost, objective, tables = {}, refuses }: HandSolved) {
  expect.hasAssertions();
  if (refuses) {
    const fault = expect.objectContaining({
      severity: "error",
      place: expect.objectContaining({ column: refuses }),
    });
    await expect(runNetwork(model)).rejects.toMatchObject({ diagnostics: expect.arrayContaining([fault]) });
    return;
  }
  const result = await runNetwork(model, { mipGap: 0 });
  if (result.status !== "optimal") throw new Error(`The run was ${result.status}.`);
  if (objective !== undefined) expect(result.objective).toEqual(near(objective));
  if (cost !== undefined) {
    const steps = model.timeline?.[0].timestep_duration as number[];
    const yearShare = steps.reduce((sum, hours) => sum + hours, 0) / 8760;
    expect(result.solves.map((solve) => Number(solve.objective) * yearShare)).toEqual(
      [cost].flat().map(near),
    );
  }
  for (const [name, columns] of Object.entries(tables)) {
    const table = tableOf(result, name);
    expect(table !== undefined, name).toBe(columns !== null);
    for (const [column, values] of Object.entries(columns ?? {})) {
      expect([...columnValues(table, column)], `${name}: ${column}`).toEqual(values.map(near));
    }
  }
}

export function expectTables(model: NetworkModel, tables: HandSolved["tables"]) {
  return expectSolution({ does: "", model, tables });
}
