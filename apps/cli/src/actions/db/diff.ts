import { quote } from "@gridloom/diagnostics";
import { compareDatabases, type Difference, openDatabase } from "@gridloom/sqlite-db";
import type { Outcome } from "../../outcome";
import { counted } from "../../output/numbers";

function describe({ collection, element, attribute, message }: Difference): string {
  return [element === null ? collection : `${collection} ${quote(element)}`, attribute, message]
    .filter(Boolean)
    .join("  ");
}

export function diffAction(firstFile: string, secondFile: string): Outcome {
  using first = openDatabase(firstFile, { readOnly: true });
  using second = openDatabase(secondFile, { readOnly: true });
  const differences = compareDatabases(first, second);
  const equal = differences.length === 0;
  return {
    text: [
      ...differences.map(describe),
      equal ? "No differences." : `${counted(differences.length, "difference")}.`,
    ].join("\n"),
    json: { equal, differences },
  };
}
