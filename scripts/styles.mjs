// The page's one style sheet, written for the oldest browsers in package.json.

import { readFileSync, readdirSync } from "node:fs";
import { browserslistToTargets, transform } from "lightningcss";

/** @type {string[]} As in "chrome 97". */
export const OLDEST_BROWSERS = JSON.parse(readFileSync("package.json", "utf8")).browserslist;

/** Nesting and the ranges of media queries are written out, and prefixes are added. */
export function styleSheet() {
  const sources = readdirSync("static/styles").sort().map((name) => readFileSync(`static/styles/${name}`, "utf8"));
  const targets = browserslistToTargets(OLDEST_BROWSERS);
  return transform({ filename: "app.css", code: Buffer.from(sources.join("\n")), targets }).code.toString();
}
