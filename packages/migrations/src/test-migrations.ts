import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import { type ChainOptions, type MigrationSource, readChain } from "./chain";
import { withConnection } from "./connect";
import { planSteps } from "./plan";
import { compareSnapshots, takeSnapshot } from "./schema-snapshot";
import { applyStep } from "./step";

export interface MigrationTestResult {
  readonly latest: number;
  /** Each place where a down script does not restore the schema. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Runs every up script and then every down script, in memory. Throws if one fails, sets a wrong
 * version, or a table is left at the end.
 *
 * @example
 * expect(testMigrations("migrations").diagnostics).toEqual([]);
 */
export function testMigrations(migrations: MigrationSource, options: ChainOptions = {}): MigrationTestResult {
  const chain = readChain(migrations, options);
  const latest = chain.steps.length;
  const faults = new DiagnosticList();
  faults.addAll(chain.diagnostics);
  withConnection(":memory:", {}, (connection) => {
    const snapshots = planSteps(chain, 0, latest).map((step) => {
      const before = takeSnapshot(connection);
      applyStep(connection, step);
      return before;
    });
    // A difference lasts into earlier versions, but only the script that caused it is to blame.
    const reported = new Set<string>();
    for (const step of planSteps(chain, latest, 0)) {
      applyStep(connection, step);
      const details = { place: { file: step.script.file } };
      for (const difference of compareSnapshots(snapshots[step.to], takeSnapshot(connection))) {
        if (step.to === 0 && difference.startsWith("table ")) {
          faults.error("table-left-behind", `After every down script has run, ${difference}.`, details);
        } else if (!reported.has(difference)) {
          faults.warning("schema-drift", `Version ${step.to} is not restored: ${difference}.`, details);
        }
        reported.add(difference);
      }
    }
  });
  faults.throwIfErrors();
  return { latest, diagnostics: faults.toArray() };
}
