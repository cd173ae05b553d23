// `npm run bench [case…]`: runs each case in a process of its own and prints one Markdown table.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import type { Figure } from "./benchmark";

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function measure(name: string): Figure[] {
  const scratch = mkdtempSync(join(tmpdir(), "gridloom-bench-"));
  // Extra certificates double the start of a bare Node, which would flatter every ratio to it.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;
  try {
    const call = [...process.execArgv, here("run-case.ts"), name, scratch];
    return JSON.parse(
      execFileSync(process.execPath, call, { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function targetText({ target, value }: Figure): string {
  if (!target) return "";
  const isMet = "atMost" in target ? value <= target.atMost : value >= target.atLeast;
  return `${"atMost" in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`}, ${isMet ? "met" : "**missed**"}`;
}

const known = readdirSync(here("cases")).map((file) => parse(file).name);
const chosen = process.argv.slice(2);
if (chosen.some((name) => !known.includes(name))) {
  console.error(`The cases are: ${known.join(", ")}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, ${process.platform}, Node ${process.version}\n`,
);
console.log("| Work | Measured | Target | Detail |\n| --- | --- | --- | --- |");
for (const name of chosen.length > 0 ? chosen : known) {
  for (const figure of measure(name)) {
    const { work, value, unit, detail = "" } = figure;
    console.log(`| ${work} | ${Number(value.toPrecision(3))} ${unit} | ${targetText(figure)} | ${detail} |`);
  }
}
