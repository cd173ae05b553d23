import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { runNetwork } from "@gridloom/model-core/network";
import { readYamlStudy } from "@gridloom/study/yaml";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { executablePath, launchChromium } from "../../../packages/report/test/chromium";
import { APP, REPOSITORY, SITE } from "../src/folders";
import { serveSite } from "../src/serve";

const PATIENCE = 120_000;

const read = (file) => readFileSync(join(SITE, file), "utf8");
const builtPages = () =>
  readdirSync(SITE, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".html") && file !== "404.html");

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: "production", DOCS_BASE: "/" };
  await promisify(execFile)(process.execPath, ["--import", "tsx", "src/write-site.ts"], { cwd: APP, env });
}, 900_000);

it("lists every page in the sidebar", () => {
  const sidebar = /<aside class="VPSidebar[\s\S]*?<\/aside>/.exec(read("tutorial.html"))[0];
  expect(builtPages().filter((page) => !sidebar.includes(`href="/${page}"`))).toEqual(["index.html"]);
});

it.for(readdirSync(join(REPOSITORY, "packages")))("has a guide and an API page for %s", (name) => {
  expect(builtPages()).toEqual(expect.arrayContaining([`packages/${name}.html`, `api/${name}.html`]));
});

it("has no dead link or anchor, in its menus and generated pages either", () => {
  const pages = new Map(builtPages().map((page) => [`/${page}`, read(page)]));
  const dead = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^":]*)"/g)].flatMap(([, link]) => {
      const { pathname, hash } = new URL(link, `http://localhost${page}`);
      const path = pathname.replace(/\/$/, "/index.html");
      const isThere = hash
        ? pages.get(path)?.includes(`id="${decodeURIComponent(hash.slice(1))}"`)
        : pages.has(path) || existsSync(join(SITE, path));
      return isThere ? [] : `${page}: ${link}`;
    }),
  );
  expect([...new Set(dead)]).toEqual([]);
});

describe.skipIf(!executablePath && !process.env.CI)("in a browser", () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveSite>>;
  let page: Page;
  let complaints: string[];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serveSite()]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  beforeEach(async () => {
    complaints = [];
    const context = await browser.newContext();
    context.setDefaultTimeout(PATIENCE);
    context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(String(error.error())));
    await context.route(
      (url) => url.protocol.startsWith("http") && !url.href.startsWith(server.url),
      (route) => {
        complaints.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    page = await context.newPage();
  });

  afterEach(async () => {
    await page.context().close();
    expect(complaints).toEqual([]);
  });

  async function status() {
    await page.locator('.answer[aria-busy="false"]').waitFor();
    return page.getByRole("status").textContent();
  }

  async function openPlayground() {
    await page.goto(`${server.url}playground.html`);
    return status();
  }

  async function write(text) {
    await page.getByLabel("The model, in YAML").press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await page.locator('.answer[aria-busy="true"]').waitFor();
    return status();
  }

  const town = (gas, node = "town") => `time: {steps: 2}
nodes: {town: {has_balance: true, inflow: [-80, -100]}}
units:
  gas: {existing: 150, outputs: {${node}: {other_operational_cost: 50${gas}}}}
profiles: {full: [1, 1], half: [0.5, 0.5]}`;

  it("finds a parameter by search and goes to it", async () => {
    await page.goto(server.url, { waitUntil: "networkidle" });
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("self_discharge_loss");
    await page.locator('.results a[href*="reference/network-parameters.html#node"]').first().click();
    await page.getByRole("heading", { name: "Network parameters" }).waitFor();
    expect(await page.getByRole("cell", { name: "self_discharge_loss", exact: true }).count()).toBe(1);
  });

  it("solves an edited model, draws its dispatch and opens its report", async () => {
    expect(await openPlayground()).toMatch(/^Optimal/);
    // 180 MWh at 50, in 2 of the year's 8,760 hours.
    expect(await write(town(""))).toBe("Optimal, total cost 39,420,000");
    expect((await page.locator(".playground rect title").allTextContents()).sort()).toEqual([
      "demand, t0001: -80 MW",
      "demand, t0002: -100 MW",
      "gas, t0001: 80 MW",
      "gas, t0002: 100 MW",
    ]);
    const [report] = await Promise.all([page.waitForEvent("popup"), page.getByText("full report").click()]);
    await report.locator("#dispatch canvas").first().waitFor();
  });

  it("gives the optimum of Node for a chosen example and scenario", async () => {
    const study = await readYamlStudy(join(REPOSITORY, "examples/scenarios.yaml"));
    const { totalCost } = await runNetwork(study.readScenario("future").model);
    await openPlayground();
    await page.getByLabel("Example").selectOption("scenarios");
    await page.getByLabel("Scenario", { exact: true }).selectOption("future");
    expect(await status()).toBe(`Optimal, total cost ${Math.round(totalCost).toLocaleString("en")}`);
  });

  it("shows a fault and goes to its line", async () => {
    await openPlayground();
    expect(await write(town("", "twon"))).toBe("The model has faults.");
    await page.getByRole("button", { name: /model\.yaml:4.*Did you mean "town"/ }).click();
    expect(await page.locator(".cm-activeLine").textContent()).toContain("twon");
  });

  it("explains an infeasible model", async () => {
    await openPlayground();
    expect(await write(town(", profiles: {full: lower_limit, half: upper_limit}"))).toBe("Infeasible");
    expect(await page.locator(".playground pre").textContent()).toMatch(/cannot all hold[\s\S]*"gas"/);
  });
});
