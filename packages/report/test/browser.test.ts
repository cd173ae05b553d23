import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { executablePath, launchChromium } from "./chromium";
import { infeasibleRun, MARKUP_NAME, smallRun, yearRun } from "./runs";

const skipped = !executablePath && process.env.CI !== "true";
if (skipped) console.warn("Skipping the report's browser tests: there is no Chromium on the PATH.");

// The tests must see the browser code as it is now, not as it was at the last install.
execFileSync(process.execPath, [fileURLToPath(new URL("../scripts/bundle-browser.js", import.meta.url))]);
const { renderBandReport, renderComparisonReport, renderRunReport, totalsOf } = await import("../src");

describe.skipIf(skipped)("in a browser", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "gridloom-report-"));
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  /** Opens a page from a file. The test fails if it logs an error or makes a request. */
  async function open(html, width = 1280) {
    const path = join(folder, "report.html");
    writeFileSync(path, html);
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    const faults = [];
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url() === pathToFileURL(path).href || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(pathToFileURL(path).href);
    return page;
  }

  const figure = (page, title) => page.locator("figure", { has: page.locator("h3", { hasText: title }) });
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });

  async function download(page, chart) {
    const [saved] = await Promise.all([page.waitForEvent("download"), chart.getByLabel("Download").click()]);
    return readFileSync(await saved.path(), "utf8")
      .trim()
      .split("\n");
  }

  async function pointAt(page, chart, share) {
    await chart.scrollIntoViewIfNeeded();
    const { x, y, width } = await chart.locator(".u-over").boundingBox();
    await page.mouse.move(x + share * width, y + 50, { steps: 3 });
  }

  test("the page leads with the answer", async () => {
    const page = await open(renderRunReport(smallRun(), { title: "Town" }));
    // Demand is 10.1 MW × 960 h, and 3 MW × 20 h more.
    expect(await page.locator(".tile .value").allInnerTexts()).toEqual([
      "6,500",
      "9,756 MWh",
      "60 MWh",
      "600 t CO₂",
    ]);
    expect(await page.locator("header .badge").innerText()).toBe("Optimal");
  });

  test("dragging zooms every chart of the same time", async () => {
    const page = await open(renderRunReport(smallRun()));
    const dispatch = figure(page, "Supply and demand");
    await pointAt(page, dispatch, 0.26);
    await page.mouse.down();
    await pointAt(page, dispatch, 0.49);
    await page.mouse.up();
    await eventually(() => figure(page, "Price over time").innerText()).toContain("Showing 12 of 48 steps");

    await pointAt(page, dispatch, 0.07);
    await eventually(() => page.locator(".tooltip").innerText()).toMatch(
      /^t13\s+demand\s+10 MW.*gas\s+6 MW/s,
    );
    await dispatch.getByLabel("Zoom in").click();
    expect(await dispatch.innerText()).toContain("Showing 6 of 48 steps");
    await dispatch.getByLabel("Show all the time").click();
    expect(await dispatch.innerText()).not.toContain("Showing");
  });

  test("switching the node changes the chart and its data", async () => {
    const page = await open(renderRunReport(smallRun()));
    const dispatch = figure(page, "Supply and demand");
    expect((await download(page, dispatch)).at(-1)).toBe("2030,t48,2,10,6,4,3,13");
    await dispatch.getByLabel("Node").selectOption("farm");
    expect(await dispatch.locator(".legend button").allInnerTexts()).toEqual(["=wind", "demand"]);
    expect((await download(page, dispatch)).slice(0, 2)).toEqual([
      "period,step,hours,weight,'=wind (MW),demand (MW)",
      "2030,t1,2,10,0.1,0.1",
    ]);
  });

  test("every chart's data can be downloaded", async () => {
    const page = await open(renderRunReport(smallRun()));
    expect(await download(page, figure(page, "Cost by category"))).toEqual([
      "category,entity,cost",
      "fuel,gas,6000",
      "penalty,(system),500",
    ]);
    // The price is 90 in 12 of 48 steps.
    expect((await download(page, figure(page, "duration curve"))).slice(250, 252)).toEqual([
      "24.9,90",
      "25,30",
    ]);
    expect(await download(page, figure(page, "Seasonal"))).toEqual([
      "period,step,lake (MWh),tank (MWh)",
      "2030,p1,,",
      "2030,p2,,2",
      "2030,p3,7,1",
    ]);
    expect(await download(page, figure(page, "How energy flows"))).toContain("gas,producer,town,node");
    expect(await page.getByLabel("Download").count()).toBe(await page.locator("figure").count());
  });

  test("an entity keeps its colour", async () => {
    const page = await open(renderRunReport(smallRun()));
    const swatches = page.locator(".legend > *", { hasText: /^gas$/ }).locator(".swatch");
    const colours = await swatches.evaluateAll((all) => all.map(({ style }) => style.backgroundColor));
    expect(colours.length).toBeGreaterThan(1);
    expect(new Set(colours).size).toBe(1);
  });

  const compared = [6, 8].map((gas) => ({
    name: `${MARKUP_NAME}${gas}`,
    totals: totalsOf(smallRun({ gas })),
  }));
  const band = { low: { name: "low", values: [0, 1] }, high: { name: "high", values: [2, 4] } };
  const chart = {
    unit: "GWh",
    stepName: "Stage",
    steps: ["1", "2"],
    series: [{ name: MARKUP_NAME, mean: [1, 2], bands: [band] }],
  };

  test.each([
    ["run", () => renderRunReport(smallRun(), { title: MARKUP_NAME }), "Supply and demand"],
    ["infeasible run", () => renderRunReport(infeasibleRun()), "at most 100 MW"],
    [
      "comparison",
      () => renderComparisonReport([...compared, { name: "lost", totals: null }]),
      "+2,000 (+31%)",
    ],
    ["band", () => renderBandReport(chart), "low to high"],
  ])("the page of a %s shows markup as text, and fits a phone", async (_, render, expected) => {
    const page = await open(render(), 375);
    const text = await page.locator("main").innerText();
    expect(text).toContain(MARKUP_NAME);
    expect(text).toContain(expected);
    expect(await page.locator("main b, header b").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("a year of 100 assets is drawn in means, and downloaded in full", async () => {
    const page = await open(renderRunReport(yearRun()));
    const dispatch = figure(page, "Supply and demand");
    expect(await dispatch.innerText()).toMatch(/6 others.*Drawn as means of \d+ steps/s);
    const lines = await download(page, dispatch);
    expect([lines.length, lines[0].split(",").length]).toEqual([1 + 8760, 4 + 20 + 1]);
  });
});
