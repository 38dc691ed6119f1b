// Shops with routes, and working shops with shifts, curves and setups at once.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { orderBook, replanned } from "../order-book.mjs";
import { csv, mean, numbers, read, readRows, upTo } from "../suite.mjs";

/** @typedef {import("../suite.mjs").Case} Case */
/** @typedef {import("../suite.mjs").Run} Run */
/** @typedef {import("../suite.mjs").Suite} Suite */
/** @typedef {(text: string) => Case["files"]} Converter */

const RULES = { "weighted-tardiness": "atc", makespan: "mwkr", "mean-flow": "swkr" };
const LONG_BOOKS = [
  { lots: 400, steps: 6, teams: 20 },
  { lots: 1000, steps: 8, teams: 30 },
];

/**
 * Takes a count, and then so many pairs of a machine and a time.
 * @param {number[]} rest
 * @returns {number[][]}
 */
function takeModes(rest) {
  return upTo(rest.splice(0, 1)[0]).map(() => rest.splice(0, 2));
}

/** @type {Converter} */
export function jobShop(text) {
  const jobs = text.trim().split("\n").slice(1).map(numbers);
  const steps = jobs.flatMap((pairs, job) => upTo(pairs.length / 2).map((step) => [`J${job}`, step + 1, `M${pairs[2 * step]}`, pairs[2 * step + 1]]));
  return { "routes.csv": csv("lot,step,team,time", steps) };
}

/** @type {Converter} */
function assembly(text) {
  const rest = numbers(text.replaceAll(/^#.*$/gm, ""));
  const [count, arcCount] = rest.splice(0, 3);
  const arcs = upTo(arcCount).map(() => rest.splice(0, 2));
  // A lot is a connected part of the graph.
  let lots = upTo(count);
  for (const [from, to] of arcs) {
    const [joined, kept] = [lots[from], lots[to]];
    lots = lots.map((lot) => (lot === joined ? kept : lot));
  }
  const rows = upTo(count).flatMap((step) => {
    const after = arcs.filter(([, to]) => to === step).map(([from]) => `O${from}`);
    return takeModes(rest).map(([team, time]) => [`J${lots[step]}`, `O${step}`, `M${team}`, time, after.join(";")]);
  });
  return { "routes.csv": csv("lot,step,team,time,after", rows) };
}

/** @type {Converter} */
function hybridFlowShop(text) {
  const rest = numbers(text);
  const [lots, stages] = rest.splice(0, 2);
  const teams = rest.splice(0, stages).flatMap((count, stage) => upTo(count).map((team) => [`M${stage}-${team}`, `S${stage}`]));
  return {
    "lots.csv": csv("lot", upTo(lots).map((lot) => [`J${lot}`])),
    "teams.csv": csv("team,stage", teams),
    "times.csv": csv("lot,stage,time", rest.map((time, at) => [`J${Math.floor(at / stages)}`, `S${at % stages}`, time])),
  };
}

/** @type {Converter} */
function unrelatedSetups(text) {
  const [head, matrices] = text.split("SSD");
  const rest = numbers(head);
  const [lots, teams] = rest.splice(0, 4);
  const setups = matrices.split(/M\d+/).slice(1).flatMap((matrix, team) => numbers(matrix).map((time, at) => [`J${Math.floor(at / lots)}`, `J${at % lots}`, time, `M${team}`]));
  return {
    "lots.csv": csv("lot", upTo(lots).map((lot) => [`J${lot}`])),
    "times.csv": csv("lot,team,time", upTo(lots * teams).map((at) => [`J${Math.floor(at / teams)}`, `M${rest[2 * at]}`, rest[2 * at + 1]])),
    "setups.csv": csv("from,to,time,team", setups.filter(([from, to]) => from !== to)),
  };
}

/**
 * How far the runs are above their references, and their bounds under them.
 * @param {Run[]} runs
 * @param {number} wanted In per cent.
 * @returns {{ met: boolean, measured: string }}
 */
export function excess(runs, wanted) {
  const above = 100 * mean(runs.map(({ item, output }) => output.value / (item.reference ?? NaN) - 1));
  const side = above > 0 ? "above" : "under";
  return { met: above <= wanted, measured: `${Math.abs(above).toFixed(2)}% ${side} the reference; ${gaps(runs)}` };
}

/**
 * @param {Run[]} runs
 * @returns {string}
 */
export function gaps(runs) {
  const gap = 100 * mean(runs.map(({ output }) => (output.value > 0 ? 1 - output.bound / output.value : 0)));
  return `bound ${gap.toFixed(1)}% under the plan; ${runs.filter(({ output }) => output.optimal).length} of ${runs.length} proved`;
}

/**
 * @param {string} folder
 * @param {string} title
 * @param {{ seconds: number, wanted: number, convert: Converter, id?: string }} terms
 * @returns {Suite}
 */
function publicSuite(folder, title, { seconds, wanted, convert, id = folder }) {
  return {
    id,
    title: `${title}: makespan, ${seconds} s each`,
    target: `Within ${wanted}% of the best known on average`,
    cases: (data) =>
      readRows(data, "benchmarks", folder, "optima.csv").map(({ instance, best_known }) => ({
        name: instance,
        command: "schedule",
        files: convert(read(data, "benchmarks", folder, instance)),
        options: { seconds },
        reference: Number(best_known),
      })),
    judge: (runs) => excess(runs, wanted),
  };
}

/**
 * @param {string} data
 * @param {number} seconds
 * @returns {Case[]}
 */
function workingShops(data, seconds) {
  return readRows(data, "working-shops/expected.csv").map(({ case: name, goal, reference }) => {
    const folder = join(data, "working-shops", name);
    return {
      name,
      command: "schedule",
      files: Object.fromEntries(readdirSync(folder).map((file) => [file, read(folder, file)])),
      options: { goal, seconds, start: "2027-03-01T00:00", "half-life": 10080 },
      reference: Number(reference),
    };
  });
}

/**
 * With no known optimum, a short search is held against a long one.
 * @param {string} id
 * @param {string} title
 * @param {typeof orderBook} generate
 * @returns {Suite}
 */
export function generatedSuite(id, title, generate) {
  return {
    id,
    title: `${title}, three goals: 1 s against 10 s`,
    target: "Within 3% on average",
    cases: () =>
      ["weighted-tardiness", "makespan", "mean-flow"].flatMap((goal, at) =>
        [40, 100].flatMap((lots) => [1, 10].map((seconds) => generate({ seed: 10 * lots + at, lots, steps: 4, teams: 10 }, { goal, seconds }))),
      ),
    judge(runs) {
      const short = runs.filter((_, at) => at % 2 === 0);
      const above = 100 * mean(short.map(({ output }, at) => output.value / runs[2 * at + 1].output.value - 1));
      return { met: above <= 3, measured: `${above.toFixed(2)}% above; ${gaps(short)}` };
    },
  };
}

/** @type {Suite[]} */
export const suites = [
  {
    id: "working-shops",
    title: "Generated shops with curves, carry-over, setups and shifts, three goals, 1 s each",
    target: "Within 1% of the reference on average",
    cases: (data) => workingShops(data, 1),
    judge: (runs) => excess(runs, 1),
  },
  {
    id: "working-shops-long",
    title: "The same, 10 s each",
    target: "Every case under its reference",
    cases: (data) => workingShops(data, 10),
    judge(runs) {
      const under = runs.filter(({ item, output }) => output.value < (item.reference ?? 0)).length;
      return { met: under === runs.length, measured: `${under} of ${runs.length} under; ${excess(runs, 0).measured}` };
    },
  },
  publicSuite("flexible-job-shop", "Flexible job shops", { seconds: 2, wanted: 1, convert: (text) => ({ "shop.fjs": text }) }),
  publicSuite("job-shop", "Job shops", { seconds: 2, wanted: 2, convert: jobShop }),
  publicSuite("job-shop", "The same", { id: "job-shop-long", seconds: 30, wanted: 1, convert: jobShop }),
  publicSuite("assembly", "Routes that fork and join", { seconds: 2, wanted: 0.5, convert: assembly }),
  publicSuite("job-shop-large", "Job shops of about 5,000 operations", { seconds: 10, wanted: 2, convert: jobShop }),
  publicSuite("hybrid-flow-shop", "Hybrid flow shops", { seconds: 2, wanted: 1, convert: hybridFlowShop }),
  publicSuite("unrelated-setups", "Unrelated teams with setups", { seconds: 2, wanted: 1.5, convert: unrelatedSetups }),
  generatedSuite("order-books", "Generated order books with standard minutes, ramps, batches and shifts", orderBook),
  generatedSuite("replans", "The same two days into a plan, with finished and running work, pins, a cost for moves, and new orders", replanned),
  {
    id: "long-order-books",
    title: "Generated order books of 400 and 1,000 lots, 2 s each, against a rule for the goal: ATC, most work left, least work left",
    target: "None",
    cases: () =>
      Object.entries(RULES).flatMap(([goal, rule], at) =>
        LONG_BOOKS.flatMap((size) => [rule, "best"].map((method) => orderBook({ seed: size.lots + at, ...size }, { goal, method, seconds: 2 }))),
      ),
    judge(runs) {
      const gain = (/** @type {string} */ goal) => {
        const values = runs.filter(({ item }) => item.options.goal === goal).map(({ output }) => output.value);
        return 100 * mean(LONG_BOOKS.map((_, at) => 1 - values[2 * at + 1] / values[2 * at]));
      };
      return { met: true, measured: Object.keys(RULES).map((goal) => `${goal} ${gain(goal).toFixed(0)}% lower`).join("; ") };
    },
  },
  {
    id: "large-order-book",
    title: "2,000 generated lots of 10 steps on 60 teams with shifts, and ten times the lots, with no search",
    target: "A first plan within 1 s and 512 MB; ten times the lots in at most twelve times as much",
    cases: () => [2000, 20000].map((lots) => orderBook({ seed: 1, lots, steps: 10, teams: 60 }, { goal: "weighted-tardiness", seconds: 0 })),
    judge([small, large]) {
      const figures = [small, large].map(({ seconds, megabytes }) => `${seconds.toFixed(2)} s and ${megabytes.toFixed(0)} MB`);
      const scales = large.seconds <= 12 * small.seconds && large.megabytes <= 12 * small.megabytes;
      return { met: small.seconds <= 1 && small.megabytes <= 512 && scales, measured: figures.join("; ") };
    },
  },
];
