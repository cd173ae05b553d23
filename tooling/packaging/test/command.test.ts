import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it } from "vitest";
import { run } from "../../../packages/runner/src";
import { packAll, tarballName } from "../src/tarballs";
import { command, root } from "../src/workspace";
import { emptyProject, execute, npmInstall, scratch } from "./empty-project";

const isWindows = process.platform === "win32";
const GIT_TIMEOUT = 1_200_000;

async function installLocally(project, source) {
  await npmInstall(project, [source]);
  return join(project, "node_modules", ".bin", isWindows ? "gridloom.cmd" : "gridloom");
}

async function installGlobally(project, source) {
  const prefix = join(project, "global");
  // Without --install-links, npm leaves a global package from Git as a link to a clone that it has removed.
  const links = source.startsWith("git+") ? ["--install-links"] : [];
  await npmInstall(project, ["--global", "--prefix", prefix, ...links, source]);
  return join(prefix, isWindows ? "gridloom.cmd" : join("bin", "gridloom"));
}

async function expectToWork(gridloom, project) {
  const json = async (...words) => JSON.parse(await execute(gridloom, [...words, "--json"], project));
  expect((await execute(gridloom, ["--version"], project)).trim()).toBe(command.manifest.version);
  for (const input of ["island", "town.sqlite"]) {
    const { objective } = await run(join(project, input));
    expect(await json("run", input, "--out", `${input}-out`)).toMatchObject({ status: "optimal", objective });
    expect(existsSync(join(project, `${input}-out`, "report.html"))).toBe(true);
  }
  expect(await json("batch", "town.yaml", "--out", "batch")).toMatchObject({ runs: [{ status: "optimal" }] });
}

const WAYS = [
  ["in a project", installLocally],
  ["globally", installGlobally],
];

beforeAll(() => packAll(scratch));

it.for(WAYS)("solves when installed from its tarball %s", async ([, install]) => {
  const project = emptyProject(`tarball-${install.name}`);
  await expectToWork(await install(project, join(scratch, tarballName(command))), project);
});

it.for(WAYS)(
  "solves when the last commit is installed from Git %s",
  { timeout: GIT_TIMEOUT },
  async ([, install], { skip }) => {
    if (process.env.GRIDLOOM_SLOW !== "1") skip("Slow: set GRIDLOOM_SLOW=1 to run it.");
    const project = emptyProject(`git-${install.name}`);
    await expectToWork(await install(project, `git+${pathToFileURL(join(root, ".git"))}`), project);
  },
);
