// Runs the benchmarks, and writes docs/benchmarks.md. Start it with scripts/bench.
//
// Rows that a run does not measure stay as they are, so that one suite can be run again by itself.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { openBrowser } from "./browser.mjs";
import { runCase } from "./command.mjs";
import { measureImport } from "./import.mjs";
import { measureHistory } from "./history.mjs";
import { measureMorning } from "./morning.mjs";
import { measurePage } from "./page.mjs";
import { comparePeers } from "./peers/compare.mjs";
import { resultsPage } from "./report.mjs";
import { compareSpeed } from "./speed.mjs";

/** @typedef {import("./suite.mjs").Suite} Suite */

const RESULTS = "docs/benchmarks.md";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    binary: { type: "string", default: "target/release/lotwise" },
    parts: { type: "string", default: "native,browser,speed,peers,page" },
    suite: { type: "string" },
    // These two try a sample natively, and record nothing.
    every: { type: "string" },
    match: { type: "string" },
  },
});
const [data, binary] = [positionals[0], resolve(values.binary)];
const isTrial = values.every !== undefined || values.match !== undefined;
const parts = isTrial ? ["native"] : values.parts.split(",");

/** @type {Suite[]} */
const all = [];
for (const file of readdirSync(new URL("suites", import.meta.url)).sort()) all.push(...(await import(`./suites/${file}`)).suites);
const chosen = all.filter(({ id }) => values.suite?.split(",").includes(id) ?? true);

/** @type {Map<string, unknown>} */
const measured = new Map();

/**
 * @param {string} name
 * @param {unknown} result
 */
function record(name, result) {
  console.log(name, JSON.stringify(result));
  measured.set(name, JSON.parse(JSON.stringify(result ?? null)));
}

/**
 * @param {Suite} suite
 * @param {import("./command.mjs").Relay} [relay]
 */
async function runSuite(suite, relay) {
  const matching = suite.cases(data).filter(({ name }) => new RegExp(values.match ?? (relay && suite.inBrowser) ?? "").test(name));
  const every = Number(values.every ?? 1);
  const runs = [];
  for (const item of matching.filter((_, at) => at % every === 0)) {
    const run = await runCase(binary, item, relay);
    const { value, bound, optimal } = run.output;
    console.log(` ${item.name}: reference ${item.reference} value ${value} bound ${bound}`, optimal ? "proved" : "", `${run.seconds.toFixed(2)} s`);
    runs.push(run);
  }
  return { ...suite.judge(runs), megabytes: Math.max(...runs.map((run) => run.megabytes)) };
}

const browser = parts.includes("browser") || parts.includes("speed") ? await openBrowser() : undefined;
if (browser) record("chromium", browser.version);
for (const suite of chosen) {
  if (parts.includes("native")) record(`${suite.id}.native`, await runSuite(suite));
  if (parts.includes("browser")) record(`${suite.id}.browser`, await runSuite(suite, browser?.relay));
  if (parts.includes("speed") && browser) record(`${suite.id}.speed`, await compareSpeed(binary, suite.id, suite.cases(data), browser.relay));
  if (parts.includes("peers")) record(`${suite.id}.peers`, await comparePeers(binary, suite.id, suite.cases(data)));
}
await browser?.close();
if (parts.includes("page")) {
  record("page", await measurePage(data));
  record("import", await measureImport());
  record("morning", await measureMorning());
  record("history", await measureHistory());
}
if (!isTrial) writeFileSync(RESULTS, resultsPage(all, (name) => measured.get(name), readFileSync(RESULTS, "utf8")));
