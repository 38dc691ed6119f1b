// What a suite is, and helpers to write one. Each file in `suites/` exports `suites`.

import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {"schedule" | "fit" | "balance" | "allocate"} command
 * @property {Record<string, string | Uint8Array>} files By name.
 * @property {Record<string, string | number>} options The command's flags, without the dashes.
 * @property {(output: any) => Case} [next] The case to measure, made from this one's result.
 * @property {number} [reference] The best value known.
 * @property {Record<string, number>} [facts] Anything else that the suite's summary needs.
 *
 * @typedef {object} Run
 * @property {Case} item
 * @property {number} seconds Natively the whole command, reading included; in the browser, the job.
 * @property {number} jobSeconds
 * @property {number} megabytes At the peak.
 * @property {any} output The command's JSON.
 *
 * @typedef {object} Suite
 * @property {string} id
 * @property {string} title The cases and their time limit.
 * @property {string} target
 * @property {RegExp} [inBrowser] The only cases to run there, if the target names them.
 * @property {(data: string) => Case[]} cases From the folder of benchmark data.
 * @property {(runs: Run[]) => { met: boolean, measured: string }} judge
 */

/**
 * @param {...string} path
 * @returns {string}
 */
export function read(...path) {
  return readFileSync(join(...path), "utf8");
}

/**
 * The rows of a CSV file with no quoted cells.
 * @param {...string} path
 * @returns {Record<string, string>[]}
 */
export function readRows(...path) {
  const [header, ...rows] = read(...path).trim().split(/\r?\n/).map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

/**
 * @param {string} header
 * @param {(string | number)[][]} rows
 * @returns {string}
 */
export function csv(header, rows) {
  return `${[header, ...rows.map((row) => row.join(","))].join("\n")}\n`;
}

/**
 * Whether the run's value is no worse than the reference.
 * @param {Run} run
 * @returns {boolean}
 */
export function atReference(run) {
  const reference = run.item.reference ?? Infinity;
  return run.output.value <= reference + 1e-6 * Math.max(1, Math.abs(reference));
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * Seeded numbers in [0, 1) for generated cases, by the generator of Park and Miller.
 * @param {number} seed From 1.
 * @returns {() => number}
 */
export function seeded(seed) {
  let state = (seed * 7919) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/**
 * @param {string} text
 * @returns {number[]}
 */
export function numbers(text) {
  return text.trim().split(/\s+/).map(Number);
}

/**
 * @param {number} count
 * @returns {number[]}
 */
export function upTo(count) {
  return Array.from({ length: count }, (_, at) => at);
}
