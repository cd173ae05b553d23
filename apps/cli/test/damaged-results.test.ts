import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { examples, gridloom, scratchFolder } from "./gridloom";

const RUNS = Number(process.env.GRIDLOOM_FUZZ_RUNS ?? 60);
const WORDS = ["", "-1", "0", "null", "1e400", "2000000000", "0.5", "__proto__", '"', "[]", "{}", "\n", ","];

it("reports on a damaged result folder, or refuses it as bad input", { timeout: 600_000 }, async () => {
  const folder = join(scratchFolder(), "results");
  await gridloom("run", join(examples, "battery.yaml"), "--out", folder);
  const files = readdirSync(folder).filter((name) => name.startsWith("summary"));
  const change = fc.tuple(fc.constantFrom(...files, "summary.json"), fc.nat(), fc.constantFrom(...WORDS));
  const codes = new Set();
  for (const [name, position, word] of fc.sample(change, { seed: 11, numRuns: RUNS, unbiased: true })) {
    const original = readFileSync(join(folder, name), "utf8");
    const words = original.split(/([,:\n])/);
    writeFileSync(join(folder, name), words.with(position % words.length, word).join(""));
    for (const argv of [
      ["report", folder],
      ["compare", folder, folder],
    ]) {
      const { code, stderr } = await gridloom(...argv);
      expect([0, 2], `${name}, ${position}, ${word}: ${stderr}`).toContain(code);
      codes.add(code);
    }
    writeFileSync(join(folder, name), original);
  }
  expect(codes).toEqual(new Set([0, 2]));
});
