// A morning in a running factory, in Chromium: the new export and the counts come in, and the plan follows. All is generated.

import { orderBook } from "./order-book.mjs";
import { inBrowser, moveClock, settle, timed, WATCH_FRAMES } from "./page.mjs";
import { csv, upTo } from "./suite.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const STEPS = 5;
const TEAMS = 15;
const COUNTS_AN_ORDER = 40;
const MOST_GROWTH = 12;
const IMPORT = "dialog .primary:enabled";

/** @param {Record<string, string | Uint8Array>} files */
const uploads = (files) => Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));

/**
 * Yesterday's tables, and this morning's: a few more orders, and the counts of the last four weeks. Every order has
 * counts at its first step, a piece at a time.
 * @param {number} orders
 */
export function morningFiles(orders) {
  const { files } = orderBook({ seed: 1, lots: orders, steps: STEPS, teams: TEAMS }, {});
  const lots = String(files["lots.csv"]);
  const count = (/** @type {number} */ at) => {
    const order = at % orders;
    const day = String(1 + Math.floor((28 * at) / (COUNTS_AN_ORDER * orders))).padStart(2, "0");
    return [`2027-02-${day}`, `SO-${order}`, "Step 0", `T${STEPS * (order % (TEAMS / STEPS))}`, 1 + (order % 3)];
  };
  return {
    yesterday: { ...files, "lots.csv": lots.split("\n").slice(0, 1 + 0.96 * orders).join("\n") },
    today: { "lots.csv": lots, "progress.csv": csv("date,lot,step,team,pieces", upTo(COUNTS_AN_ORDER * orders).map(count)) },
  };
}

/**
 * The seconds from choosing the files to the plan on screen, less the planner's own, and the longest frame from then
 * until the search has ended.
 * @param {number} orders
 */
export function measure(orders) {
  const { yesterday, today } = morningFiles(orders);
  return inBrowser(async (page, url) => {
    const choose = (/** @type {typeof today | typeof yesterday} */ files) => page.locator("input[type=file]").setInputFiles(uploads(files));
    const shows = (/** @type {number} */ lots) => `document.querySelector("main").textContent.includes("${lots.toLocaleString("en")} lots on")`;
    await moveClock(page, "2027-03-01T07:30");
    await page.goto(url);
    await settle(page);
    await choose(yesterday);
    await timed(page, "click", shows(0.96 * orders), () => page.locator(IMPORT).click());
    await settle(page);

    await page.evaluate(WATCH_FRAMES);
    const read = await timed(page, "change", `document.querySelector("${IMPORT}")`, () => choose(today));
    const planned = await timed(page, "click", shows(orders), () => page.locator(IMPORT).click());
    await settle(page);
    return { seconds: (read + planned) / 1000, frame: Number(await page.evaluate("longest")) };
  });
}

/** @returns {Promise<import("./page.mjs").Finding[]>} */
export async function measureMorning() {
  const [small, large] = [await measure(500), await measure(5000)];
  const growth = large.seconds / small.seconds;
  return [
    { what: "A morning's import of 500 orders and 20,000 counts, to the new plan", target: "2 s", measured: `${small.seconds.toFixed(2)} s`, met: small.seconds <= 2 },
    { what: "Its longest frame, until the search ends", target: "100 ms", measured: small.frame ? `${small.frame.toFixed(0)} ms` : "Under 50 ms", met: small.frame <= 100 },
    { what: "The same with ten times the orders and counts", target: `${MOST_GROWTH} times the time`, measured: `${large.seconds.toFixed(2)} s, ${growth.toFixed(1)} times`, met: growth <= MOST_GROWTH },
  ];
}
