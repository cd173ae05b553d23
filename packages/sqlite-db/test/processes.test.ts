import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { checkDatabase } from "../src";
import { open, plants, scratchPath } from "./plants";

async function runProcess(...args) {
  const script = fileURLToPath(new URL("writing-process.ts", import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", script, ...args], {
    cwd: fileURLToPath(new URL("../../..", import.meta.url)),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [printed] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
  return printed.join("").trim();
}

function withGas() {
  const path = scratchPath();
  const db = plants(path);
  db.create("Plant", { label: "gas", capacity: 100 });
  db.close();
  return path;
}

it.for(["elements", "series", "import"])(
  "leaves the old state when the process is killed writing %s",
  async (task) => {
    const path = withGas();
    const before = readFileSync(path);
    const csv = scratchPath("plants.csv");
    writeFileSync(
      csv,
      `label,capacity\ngas,5\n${Array.from({ length: 10_000 }, (_, index) => `plant ${index},1\n`).join("")}`,
    );

    expect(await runProcess(path, task, csv)).toBe("");

    expect(existsSync(`${path}-journal`)).toBe(true);
    expect(statSync(path).size).toBeGreaterThan(before.length);
    expect(checkDatabase(path)).toEqual([]);
    expect(readFileSync(path).equals(before)).toBe(true);
  },
);

it("loses no update when several processes write at once", async () => {
  const path = withGas();
  expect(await Promise.all([1, 2, 3].map(() => runProcess(path, "increments")))).toEqual(
    Array(3).fill("finished"),
  );
  expect(open(path).readScalar("Plant", "units", "gas")).toBe(1 + 3 * 25);
});
