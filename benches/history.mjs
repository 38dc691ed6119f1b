// A day on the floor after a year of it, in Chromium. All is generated.

import { orderBook } from "./order-book.mjs";
import { inBrowser, median, moveClock, settle, timed, WATCH_FRAMES } from "./page.mjs";
import { seeded, upTo } from "./suite.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const [ORDERS, OPEN, STEPS, TEAMS] = [3000, 192, 5, 15];
/** With a start and a finish, the steps of the orders that are over have a little more than 100,000 entries. */
const COUNTS_A_STEP = [5, 5, 6, 5, 5];
const NOW = "2027-03-01T07:30:00";
const [HOUR, YEAR] = [3_600_000, 365 * 24 * 3_600_000];

/** @param {string | Uint8Array} text */
function table(text) {
  const [columns, ...rows] = String(text).trim().split("\n").map((line) => line.split(","));
  return { columns, rows: rows.map((cells, at) => ({ cells, origin: [0, at + 2] })), sources: [{ file: "generated.csv" }] };
}

/**
 * A project file of version 3, whose last orders are open. The others were made over the year up to yesterday.
 * @param {boolean} hasHistory
 */
export function yearOldProject(hasHistory) {
  const { files } = orderBook({ seed: 1, lots: ORDERS, steps: STEPS, teams: TEAMS }, {});
  const tables = Object.fromEntries(Object.entries(files).map(([name, text]) => [name.replace(".csv", ""), table(text)]));
  tables.shifts.rows.forEach(({ cells }) => (cells[0] = cells[0].toLowerCase()));
  tables.ramps.rows.forEach(({ cells }) => (cells[1] = String(parseFloat(cells[1]) / 100)));
  const over = tables.lots.rows.slice(0, ORDERS - OPEN);
  tables.lots.rows.slice(over.length).forEach(({ cells }) => (cells[3] = String(Math.round((Number(cells[3]) * OPEN) / ORDERS))));
  const random = seeded(2);
  const entries = over.flatMap(({ cells: [lot, model, quantity] }, order) =>
    tables.routes.rows
      .filter(({ cells }) => cells[0] === model)
      .flatMap(({ cells: [, step] }, place) => {
        const began = Date.parse(`${NOW}Z`) - 36 * HOUR - YEAR * (1 - order / over.length) + 2 * HOUR * place;
        const team = `T${Number(step.slice(-1)) + STEPS * (order % (TEAMS / STEPS))}`;
        const counts = upTo(COUNTS_A_STEP[place]).map(() => ({ count: Number(quantity) / COUNTS_A_STEP[place] }));
        return ["start", ...counts, "finish"].map((action, at) => {
          const moment = Math.round(began + at * 0.25 * HOUR + 60_000 * random());
          const id = `${moment.toString(16)}-${Math.floor(2 ** 52 * random()).toString(16)}`;
          return { id, revision: 0, action, at: new Date(moment).toISOString().slice(0, 19), lot, team, stage: step, step };
        });
      }),
  );
  if (!hasHistory) tables.lots.rows.splice(0, over.length);
  const queues = tables.teams.rows.map(({ cells: [team, stage] }) => ({ team, stage, lots: [] }));
  const project = { name: "A year", tables, schedule: { goal: "weighted-tardiness", half_life: 10080, start: NOW }, plan: { current: { plan: { queues } } }, floor: { log: hasHistory ? entries : [] } };
  return JSON.stringify({ format: "lotwise-project", version: 3, project });
}

/**
 * @param {Page} page
 * @param {string} name
 */
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @param {Page} page The most that any of the first three teams' plans takes. */
async function codes(page) {
  await button(page, "Progress and replanning").click();
  const counts = [];
  for (const team of upTo(3)) {
    await button(page, "Code").nth(team).click();
    counts.push(Number((await page.locator("dialog .floor-code").getAttribute("aria-label"))?.split(" ").pop()));
    await page.keyboard.press("Escape");
  }
  return Math.max(...counts);
}

/** @param {boolean} hasHistory */
export function measure(hasHistory) {
  return inBrowser(async (page, url) => {
    const shows = `document.querySelector("main")?.textContent.includes("${OPEN} lots on")`;
    const longest = async () => Number(await page.evaluate("{ const was = longest; longest = 0; was }"));
    await moveClock(page, NOW);
    await page.addInitScript(WATCH_FRAMES);
    await page.addInitScript(`new MutationObserver(() => ${shows} && requestAnimationFrame(() => (globalThis.planAt ??= performance.now()))).observe(document, { childList: true, subtree: true })`);
    await page.goto(url);
    await settle(page);
    const upload = { name: "year.lotwise.json", mimeType: "application/json", buffer: Buffer.from(yearOldProject(hasHistory)) };
    const first = await timed(page, "change", shows, () => page.locator("input[type=file]").setInputFiles(upload));
    await settle(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.waitForTimeout(3000);
    await settle(page);

    const [opens, frames] = [/** @type {number[]} */ ([]), /** @type {Record<string, number>} */ ({})];
    while (opens.length < 3) {
      await page.reload();
      opens.push(Number(await (await page.waitForFunction(() => Reflect.get(globalThis, "planAt"))).jsonValue()));
      await settle(page);
      await page.waitForTimeout(2000);
    }
    frames.opening = await longest();
    await page.getByRole("link", { name: "Shop floor" }).click();
    const most = await codes(page);
    frames.sending = await longest();
    await button(page, "Team tablet").click();
    await button(page, "Start").click();
    const taps = [];
    while (taps.length < 9) {
      await page.waitForTimeout(700);
      // From the tap until the browser says that the write is on the disk.
      await page.evaluate(`void (globalThis.saved = new Promise((resolve) => addEventListener("click", ({ timeStamp }) => {
        const { commit } = IDBTransaction.prototype;
        IDBTransaction.prototype.commit = function () {
          IDBTransaction.prototype.commit = commit;
          this.addEventListener("complete", () => resolve(performance.now() - timeStamp));
          commit.call(this);
        };
      }, { capture: true, once: true })))`);
      await button(page, "+1").click();
      taps.push(Number(await page.evaluate("saved")));
    }
    frames.tapping = await longest();
    await page.getByRole("link", { name: "Schedule" }).click();
    await settle(page);
    await button(page, "Solve").click();
    await button(page, "Stop").or(page.getByRole("dialog")).waitFor();
    if (await page.getByRole("dialog").isVisible()) await page.locator("dialog .primary").click();
    await button(page, "Stop").waitFor();
    await settle(page);
    frames.replanning = await longest();
    return { first, open: median(opens), tap: median(taps), codes: most, frames };
  });
}

/** @returns {Promise<import("./page.mjs").Finding[]>} */
export async function measureHistory() {
  const [year, none] = [await measure(true), await measure(false)];
  const frame = Math.max(...Object.values(year.frames));
  return [
    { what: "With 3,000 orders, 192 of them open, and 100,000 entries: a tap is saved; median of 9", target: "50 ms", measured: `${year.tap.toFixed(0)} ms`, met: year.tap <= 50 },
    { what: "That project opens on its plan; median of 3", target: "1 s", measured: `${(year.open / 1000).toFixed(2)} s`, met: year.open <= 1000 },
    { what: "Its longest frame in opening, sending, tapping and replanning", target: "100 ms", measured: frame ? `${frame.toFixed(0)} ms` : "Under 50 ms", met: frame <= 100 },
    { what: "Codes for a team's plan; most of 3 teams", target: `${none.codes}, as with no history`, measured: String(year.codes), met: year.codes <= none.codes },
  ];
}
