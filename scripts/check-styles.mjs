// Fails if the style sheet needs what one of the oldest browsers lacks, by MDN's compatibility data.

import { createRequire } from "node:module";
import { OLDEST_BROWSERS, styleSheet } from "./styles.mjs";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @type {import("@mdn/browser-compat-data").CompatData} */
const { css } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** Without these, the page only looks plainer. */
const OPTIONAL = [":has", "field-sizing", "overflow-anchor", "page", "@page"];

/** @type {[RegExp, (name: string) => Feature | undefined][]} Each pattern's group is the name to look up. */
const KINDS = [
  [/(?<=^ +)([a-z][a-z-]*)(?=: )/gm, (name) => css.properties[name]],
  [/:([a-z][a-z-]*)/g, (name) => css.selectors[name]],
  [/(&)/g, () => css.selectors.nesting],
  [/@([a-z-]+)/g, (name) => css["at-rules"][name]],
  [/(?<![:\w-])([a-z][a-z-]*)\(/g, (name) => css.types[name] ?? css.types.color[name]],
  [/(?<=\d)([dsl]v[hw])\b/g, () => css.types.length.viewport_percentage_units_dynamic],
  [/(?<=\d)(cq[whib])\b/g, () => css.types.length.container_query_length_units],
];

/**
 * With a prefix counts too, for the build adds those.
 * @param {Feature} feature
 * @param {string} browser
 */
function lacks(feature, browser) {
  const [name, version] = browser.split(" ");
  const statements = [feature.__compat?.support[/** @type {"chrome"} */ (name)] ?? { version_added: true }].flat();
  return !statements.some(({ version_added: since }) => since === true || parseFloat(String(since).replace("≤", "")) <= Number(version));
}

// What stands under @supports has a fallback.
const sheet = styleSheet().replace(/^@supports[^]*?^}/gm, "");
const problems = new Set();
for (const [pattern, lookUp] of KINDS) {
  for (const [text, name] of sheet.matchAll(pattern)) {
    const feature = OPTIONAL.includes(text) ? undefined : lookUp(name);
    const lacking = OLDEST_BROWSERS.filter((browser) => feature && lacks(feature, browser));
    if (lacking.length > 0) problems.add(`static/styles uses ${text}, which is not in ${lacking.join(" or ")}. Do without it, or put it under @supports.`);
  }
}
problems.forEach((problem) => console.error(problem));
process.exitCode = problems.size > 0 ? 1 : 0;
