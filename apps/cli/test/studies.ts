import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Scenario names that a shell, a file system or a spreadsheet would misread. */
export const AWKWARD = ["$(touch pwned); `touch pwned`", "../up", "=1+1"];

/** A year of 10 MW from gas: the total cost is 87,600 × the price. The awkward scenarios have prices 60, 61 and 62. */
export function gasStudy(folder, { price = 50, extra = "" } = {}) {
  const path = join(folder, "gas.yaml");
  const names = AWKWARD.map((name) => JSON.stringify(name));
  writeFileSync(
    path,
    `time: {steps: 2}
nodes:
  town: {has_balance: true, inflow: -10}
units:
  gas: {existing: 100, outputs: {town: {other_operational_cost: ${price}}}}
alternatives:
${names.map((_, i) => `  price${i}: {units: {gas: {outputs: {town: {other_operational_cost: ${60 + i}}}}}}`).join("\n")}
scenarios:
  base: []
${names.map((name, i) => `  ${name}: [price${i}]`).join("\n")}
${extra}`,
  );
  return path;
}

export const PRICE = "unit__outputNode.gas.town.other_operational_cost";
export const costAt = (price) => 87_600 * price;
