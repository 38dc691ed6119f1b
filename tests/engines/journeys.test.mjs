// The main journeys in Firefox and WebKit: xvfb-run -a node --test tests/engines/journeys.test.mjs
// Playwright drives only its own builds of those two, so these tests go through WebDriver.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/serve.mjs";
import { eventually } from "./eventually.mjs";
import { firefox } from "./firefox.mjs";
import { webkit } from "./webkit.mjs";

/**
 * @typedef {object} Browser
 * @property {(address: string) => Promise<unknown>} visit
 * @property {() => Promise<unknown>} reload
 * @property {(expression: string) => Promise<unknown>} evaluate
 * @property {(xpath: string) => Promise<unknown>} click
 * @property {(selector: string, path: string) => Promise<unknown>} upload
 * @property {() => Promise<unknown>} close
 */

const folder = mkdtempSync(join(tmpdir(), "lotwise-journeys-"));
const LOTS = join(folder, "lots.csv");
writeFileSync(LOTS, "lot,time\nAnvil,10\nBoot,20\nClog,30\n");
after(() => rmSync(folder, { recursive: true }));

/** @param {Browser} browser */
function stepsIn(browser) {
  const shows = (selector, text = "") => {
    const expression = `[...document.querySelectorAll(${JSON.stringify(selector)})].some((node) => node.textContent.startsWith(${JSON.stringify(text)}))`;
    return eventually(`${selector} shows "${text}"`, () => browser.evaluate(expression));
  };
  const press = (name) => eventually(`${name} is pressed`, () => browser.click(`//button[not(@disabled)][normalize-space()="${name}"]`));
  const settled = async () => {
    await shows("button.solve", "Solve");
    await shows(".save-status", "Saved");
  };
  return { shows, press, settled };
}

/** @param {Browser} browser */
async function planImportAndReload(browser, address) {
  const { shows, press, settled } = stepsIn(browser);
  await browser.visit(address);
  await shows("[data-lot]");
  await settled();
  await browser.upload("input[type=file]", LOTS);
  await eventually("the preview is accepted", () => browser.click('//dialog//button[not(@disabled)][normalize-space()="Import"]'));
  await shows("[data-lot=Clog]");
  await press("Solve");
  await settled();
  await browser.reload();
  await shows("[data-lot=Clog]");
}

/** @param {Browser} browser */
async function tabletsDay(browser, address) {
  const { shows, press } = stepsIn(browser);
  await browser.visit(`${address}#/floor`);
  await shows(".floor-current");
  await browser.upload(".floor-picker input", resolve("tests/data/floor-2.json"));
  await shows(".floor-step", "Close");
  for (const name of ["+10", "+5", "Pause"]) await press(name);
  await shows(".floor-state", "Paused");
  await shows(".save-state", "Saved");
  await browser.reload();
  await shows(".floor-gauge.made strong", "45");
  for (const name of ["Finish", "Finish anyway"]) await press(name);
  await shows(".floor-step", "Trim");
  await press("Show progress code");
  await shows(".floor-code");

  // The code as a photo, read back by this browser's own canvas.
  await browser.evaluate(`void (async () => {
    const code = document.querySelector(".floor-code");
    const canvas = new OffscreenCanvas(700, 700);
    const context = canvas.getContext("2d");
    context.scale(6, 6);
    context.translate(4, 4);
    context.fill(new Path2D(code.querySelector("path").getAttribute("d")));
    globalThis.photo = new File([await canvas.convertToBlob()], "photo.png");
    document.querySelector("dialog .icon-button").click();
  })()`);
  await press("Scan a plan");
  await shows(".floor-photo");
  await browser.evaluate(`void (() => {
    const chosen = new DataTransfer();
    chosen.items.add(photo);
    Object.assign(document.querySelector(".floor-photo input"), { files: chosen.files }).dispatchEvent(new Event("change", { bubbles: true }));
  })()`);
  await shows(".notice", "Code: nothing new");
}

const JOURNEYS = {
  "first plan, import and reload": planImportAndReload,
  "the tablet's day": tabletsDay,
  "the single file": (browser) => planImportAndReload(browser, pathToFileURL(resolve("dist/lotwise.html")).href),
};

/** As in playwright.config.mjs. A failure that a retry mends is still listed. */
const RETRIES = process.env.CI ? 2 : 0;

async function travel(launch, journey, address) {
  const browser = await launch();
  try {
    await journey(browser, address);
  } catch (cause) {
    const shown = await browser.evaluate("document.body.innerText.slice(0, 1500)").catch(String);
    throw new Error(`${cause.message}. The page showed: ${shown}`, { cause });
  } finally {
    await browser.close();
  }
}

for (const [engine, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  for (const [name, journey] of Object.entries(JOURNEYS)) {
    test(`${engine}: ${name}`, async (context) => {
      const server = await serve("dist", 0, "/some/path/");
      context.after(server.close);
      for (let retry = 0; retry < RETRIES; retry++) {
        try {
          return await travel(launch, journey, server.url);
        } catch (error) {
          context.diagnostic(`Flaky: ${error.message}`);
        }
      }
      await travel(launch, journey, server.url);
    });
  }
}
