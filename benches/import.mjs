// Import time and memory, and grid scrolling, in Chromium. The lots are generated.

import { readFileSync } from "node:fs";
import { inBrowser, peakMemory, settle, timed } from "./page.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ name: string, mimeType: string, buffer: Buffer }} Upload */

const SCROLLED_FRAMES = 180;
const MOST_GROWTH = 12;

/** @param {number} count As a Brazilian Excel saves them, for the shoe plant's curves. */
function lots(count) {
  const row = (/** @type {number} */ lot) =>
    `OP-${lot};${["Easy", "Medium", "Hard"][lot % 3]};${50 + ((lot * 37) % 900)};${1 + (lot % 28)}/03/2027;${1 + (lot % 4)},5\r\n`;
  return `Lote;Família;Quantidade;Entrega;Peso\r\n${Array.from({ length: count }, (_, lot) => row(lot)).join("")}`;
}

/** @param {Page} page The 95th percentile of the milliseconds between frames, at 100 pixels a frame. */
function scroll(page) {
  return page.getByRole("grid").evaluate(async (grid, frames) => {
    const gaps = [];
    let last = await new Promise(requestAnimationFrame);
    while (gaps.length < frames) {
      grid.scrollTop += 100;
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps.sort((a, b) => a - b)[Math.floor(frames * 0.95)];
  }, SCROLLED_FRAMES);
}

/**
 * Imports the files in a browser of its own, and gives the figures and the tables as a workbook.
 * @param {Upload[]} uploads

 */
function measure(uploads) {
  return inBrowser(async (page, url) => {
    await page.goto(url);
    await settle(page);
    const before = await peakMemory(page);
    const ready = "dialog .primary:enabled";
    const read = await timed(page, "change", `document.querySelector("${ready}")`, () => page.locator("input[type=file]").setInputFiles(uploads));
    const megabytes = (await peakMemory(page)) - before;
    const applied = await timed(page, "click", '!document.querySelector("dialog")', () => page.locator(ready).click());
    await page.getByRole("heading", { name: /0,000 lots on/ }).waitFor();
    await settle(page);
    await page.locator(".data-bar").getByRole("button", { name: "Download" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: /These tables/ }).click()]);
    await page.locator('[data-table="lots"]').click();
    await page.waitForTimeout(2000);
    const workbook = { ...uploads[0], name: "lots.xlsx", buffer: readFileSync(await download.path()) };
    return { seconds: (read + applied) / 1000, megabytes, frame: await scroll(page), workbook };
  });
}

/** @param {number} count */
async function inBothFormats(count) {
    const files = { "lots.csv": Buffer.from(lots(count)), "curves.csv": readFileSync("static/examples/shoe-plant/curves.csv") };
  const text = await measure(Object.entries(files).map(([name, buffer]) => ({ name, mimeType: "application/octet-stream", buffer })));
  return [text, await measure([text.workbook])];
}

/** @returns {Promise<import("./page.mjs").Finding[]>} */
export async function measureImport() {
  const [small, large] = [await inBothFormats(10_000), await inBothFormats(100_000)];
  const findings = ["CSV", "xlsx"].flatMap((format, at) => {
    const [time, memory] = [large[at].seconds / small[at].seconds, large[at].megabytes / small[at].megabytes];
    const cost = (/** @type {typeof small} */ runs) => `${runs[at].seconds.toFixed(2)} s, ${runs[at].megabytes.toFixed(0)} MB more`;
    return [
      { what: `Reading, checking and importing 10,000 lots from ${format}`, target: "1 s", measured: cost(small), met: small[at].seconds <= 1 },
      { what: `The same for 100,000`, target: `${MOST_GROWTH} times the time and memory`, measured: cost(large), met: Math.max(time, memory) <= MOST_GROWTH },
    ];
  });
  const [few, many] = [small[0].frame, large[0].frame];
  const measured = `${few.toFixed(0)} and ${many.toFixed(0)} ms`;
  return [...findings, { what: "A frame while the grid scrolls, at 10,000 and 100,000 lots; 95th percentile", target: "Smooth: 34 ms", measured, met: Math.max(few, many) <= 34 }];
}
