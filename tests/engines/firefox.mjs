// Drives the installed Firefox over WebDriver BiDi.

import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/programs.mjs";

/** @returns {Promise<import("./journeys.test.mjs").Browser>} */
export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? findProgram("firefox-esr", "firefox"),
    // With no look-up of names, none of its own services can reach the network.
    extraPrefsFirefox: { "network.dns.disabled": true, "network.trr.mode": 5, "network.connectivity-service.enabled": false },
    defaultViewport: { width: 1280, height: 900 },
  });
  const page = await browser.newPage();
  return {
    visit: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => page.click(`xpath/${xpath}`),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}
