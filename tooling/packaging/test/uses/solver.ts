import { Problem, solve } from "@gridloom/solver";

export const expected = 60 * 70;

export async function use() {
  const problem = new Problem();
  const gas = problem.columnFamily("output", []).column({ cost: 70 });
  problem.rowFamily("balance", []).row().plus(gas).equals(60);
  return (await solve(problem)).objective;
}
