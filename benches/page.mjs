// What a planner waits for on the page itself, in Chromium. All lots are generated.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { serve } from "../scripts/serve.mjs";
import { generatedPlant } from "./suites/floor.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ what: string, target: string, measured: string, met: boolean }} Finding */

const SLOWDOWN = 4;

/** @param {number[]} values */
export const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Hands a page of a new browser to the measurement.
 * @template T
 * @param {(page: Page, url: string) => Promise<T>} measure
 * @returns {Promise<T>}
 */
export async function inBrowser(measure) {
  const [server, browser] = await Promise.all([serve("dist", 0), chromium.launch(launchOptions)]);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
    page.setDefaultTimeout(300_000);
    return await measure(page, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}

/** @param {Page} page The most that its renderer has held, workers included, in MB. It needs Linux. */
export async function peakMemory(page) {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const processes = (await session?.send("SystemInfo.getProcessInfo"))?.processInfo ?? [];
  const peak = (/** @type {number} */ id) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) / 1024;
  return Math.max(...processes.filter(({ type }) => type === "renderer").map(({ id }) => peak(id)));
}

/**
 * Milliseconds from an event in the page until the first frame in which an expression holds has been painted.
 * @param {Page} page
 * @param {string} event
 * @param {string} holds
 * @param {() => Promise<unknown>} action
 * @returns {Promise<number>}
 */
export async function timed(page, event, holds, action) {
  await page.evaluate(`void (globalThis.elapsed = new Promise((resolve) => {
    const painted = (start) => scheduler.postTask(() => resolve(performance.now() - start), { priority: "user-blocking" });
    const look = (start) => requestAnimationFrame(() => (${holds} ? painted(start) : look(start)));
    addEventListener("${event}", () => look(performance.now()), { capture: true, once: true });
  }))`);
  await action();
  return page.evaluate("elapsed");
}

/** From here on, `longest` holds the milliseconds of the longest frame, or 0 if none took 50. */
export const WATCH_FRAMES = `{
  globalThis.longest = 0;
  new PerformanceObserver((frames) => frames.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: "long-animation-frame" });
}`;

/**
 * Playwright's own clock would take over the timers that measure the frames.
 * @param {Page} page
 * @param {string} moment
 */
export const moveClock = (page, moment) =>
  page.addInitScript(`{
    const [Real, ahead] = [Date, new Date("${moment}") - ${Date.now()}];
    globalThis.Date = new Proxy(Real, { construct: (_, given) => new Real(...(given.length ? given : [Real.now() + ahead])), get: (_, key) => (key === "now" ? () => Real.now() + ahead : Real[key]) });
  }`);

/** @param {Page} page Waits until the search has ended, and its plan is saved. */
export async function settle(page) {
  await page.locator(".gantt").waitFor();
  await page.getByRole("button", { name: "Solve", exact: true }).waitFor();
  await page.locator(".save-status", { hasText: "Saved" }).waitFor();
}

/** @param {Page} page */
async function slowDown(page) {
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
}

/**
 * Imports lots with learning curves, and gives the milliseconds from the click to their plan.
 * @param {Page} page
 * @param {string} url
 * @param {number} lots
 * @param {number} teams
 */
async function load(page, url, lots, teams) {
  const files = Object.entries(generatedPlant(lots, teams));
  await page.goto(url);
  await settle(page);
  await page.locator("input[type=file]").setInputFiles(files.map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) })));
  const shows = `document.querySelector("main").textContent.includes("${lots.toLocaleString("en")} lots on")`;
  const milliseconds = await timed(page, "click", shows, () => page.locator("dialog .primary:enabled").click());
  await settle(page);
  return milliseconds;
}

/** @type {(page: Page, url: string) => Promise<Finding[]>} */
async function visits(page, url) {
  await page.addInitScript(`new MutationObserver(() => {
    if (document.querySelector("[data-lot]")) requestAnimationFrame(() => (globalThis.planAt ??= performance.now()));
  }).observe(document, { childList: true, subtree: true })`);
  const planAt = async () => Number(await (await page.waitForFunction(() => Reflect.get(globalThis, "planAt"))).jsonValue());
  /** @type {{ path: string, at: number }[]} */
  const requests = [];
  page.context().on("requestfinished", (request) => requests.push({ path: request.url().slice(url.length) || "index.html", at: Date.now() }));
  await page.goto(url);
  const shownAt = (await planAt()) + (await page.evaluate(() => performance.timeOrigin));
  const fetched = new Set(requests.filter(({ at }) => at <= shownAt).map(({ path }) => path));
  const kilobytes = [...fetched].reduce((total, path) => total + gzipSync(readFileSync(`dist/${path}`)).length, 0) / 1000;
  await settle(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await slowDown(page);
  const times = [];
  while (times.length < 5) {
    await page.reload();
    times.push(await planAt());
    await page.waitForTimeout(1000);
  }
  return [
    { what: "Download before the first plan, gzipped", target: "1,600 KB", measured: `${kilobytes.toFixed(0)} KB`, met: kilobytes <= 1600 },
    { what: "Plan on screen on a repeat visit, slowed; median of 5", target: "1 s", measured: `${(median(times) / 1000).toFixed(2)} s`, met: median(times) <= 1000 },
  ];
}

/** @type {(page: Page, url: string) => Promise<Finding[]>} */
async function drops(page, url) {
  await load(page, url, 500, 10);
  await slowDown(page);
  const times = [];
  for (let drop = 0; drop < 15; drop++) {
    const bar = page.locator("[data-lot]").nth(5 + drop);
    const { x = 0, y = 0, height = 0 } = (await bar.boundingBox()) ?? {};
    await page.mouse.move(x + 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + height / 2 + 44, { steps: 3 });
    const figure = `document.querySelector(".figure .value").textContent`;
    const row = `document.querySelector('[data-lot="${await bar.getAttribute("data-lot")}"]').getAttribute("y")`;
    const changed = `${figure} !== "${await page.evaluate(figure)}" && ${row} !== "${await page.evaluate(row)}"`;
    times.push(await timed(page, "pointerup", changed, () => page.mouse.up()));
    await page.waitForTimeout(1000);
  }
  return [{ what: "A drop in a plan of 500 lots, slowed; median of 15", target: "100 ms", measured: `${median(times).toFixed(0)} ms`, met: median(times) <= 100 }];
}

/** @type {(page: Page, url: string) => Promise<Finding[]>} */
async function largePlan(page, url) {
  const [milliseconds, megabytes] = [await load(page, url, 10_000, 50), await peakMemory(page)];
  await slowDown(page);
  const rates = [];
  for (let zoom = 0; zoom < 3; zoom++) {
    for (let click = 0; click < 2; click++) await page.getByRole("button", { name: "Zoom in" }).click();
    const rate = await page.locator(".gantt-scroll").evaluate(async (box) => {
      const [frames, start] = [120, await new Promise(requestAnimationFrame)];
      for (let frame = 0; frame < frames; frame++) {
        box.scrollTo(15 * frame, 5 * frame);
        await new Promise(requestAnimationFrame);
      }
      return (1000 * frames) / (performance.now() - start);
    });
    rates.push(rate);
  }
  const [seconds, rate] = [milliseconds / 1000, Math.min(...rates)];
  return [
    { what: "10,000 lots on 50 teams, from Import to the Gantt", target: "1 s, 512 MB", measured: `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`, met: seconds <= 1 && megabytes < 512 },
    { what: "Panning those 10,000 bars, slowed; worst of 3 zooms", target: "30 frames a second", measured: rate.toFixed(0), met: rate >= 30 },
  ];
}

/** @type {(page: Page, url: string) => Promise<Finding[]>} */
async function remedies(page, url) {
  await page.goto(url);
  await settle(page);
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "Shoe factory order book" }).click();
  await page.getByRole("heading", { name: /^60 lots on/ }).waitFor();
  await settle(page);
  const suggests = `[...document.querySelectorAll("tbody button")].some((button) => button.textContent === "Apply")`;
  const hasNone = `[...document.querySelectorAll("p[role=status]")].some((line) => /^(None of the remedies|Every order is on time)/.test(line.textContent))`;
  const times = [];
  while (times.length < 5) {
    const milliseconds = await timed(page, "click", `${suggests} || ${hasNone}`, () => page.getByRole("button", { name: "What would help" }).click());
    times.push((await page.evaluate(suggests)) ? milliseconds : Infinity);
    await page.getByRole("button", { name: "Orders", exact: true }).click();
    await page.waitForTimeout(1000);
  }
  const seconds = median(times) / 1000;
  const measured = Number.isFinite(seconds) ? `${seconds.toFixed(2)} s` : "None suggested";
  return [{ what: "The first remedy for the shoe factory's late orders; median of 5", target: "3 s", measured, met: seconds <= 3 }];
}

/** @type {(page: Page, url: string, data: string) => Promise<Finding[]>} */
async function evolution(page, url, data) {
  await page.goto(`${url}#/plant`);
  await page.locator(".gantt").waitFor();
  await page.locator("input[type=file]").setInputFiles(`${data}/garment-plant/FEV-2.xlsx`);
  await page.locator("dialog .primary:enabled").click();
  await page.getByLabel("Working days").fill("11");
  await page.getByLabel("Method").focus();
  await page.getByLabel("Method").selectOption("NSGA-II (Pulini)");
  await page.waitForTimeout(2000);
  const longest = await page.evaluate(async (milliseconds) => {
    const start = await new Promise(requestAnimationFrame);
    let [last, gap] = [start, 0];
    while (last < start + milliseconds) {
      const now = await new Promise(requestAnimationFrame);
      [last, gap] = [now, Math.max(gap, now - last)];
    }
    return gap;
  }, 15_000);
  await page.getByRole("button", { name: "Stop" }).click();
  const [what, megabytes] = ["The longest frame in 15 s of `nsga2` on FEV-2", await peakMemory(page)];
  return [{ what, target: "Responsive: 100 ms, 512 MB", measured: `${longest.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`, met: longest <= 100 && megabytes < 512 }];
}

/** @param {string} data */
export async function measurePage(data) {
  const findings = [];
  for (const measure of [visits, drops, largePlan, remedies, evolution]) findings.push(...(await inBrowser((page, url) => measure(page, url, data))));
  return findings;
}
