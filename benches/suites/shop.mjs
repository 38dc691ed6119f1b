// The shop with due dates, setups and several stages.

import { atReference, csv, mean, numbers, read, readRows, seeded, upTo } from "../suite.mjs";

/** @typedef {import("../suite.mjs").Case} Case */
/** @typedef {import("../suite.mjs").Run} Run */

const MM_FT = ["mm-ft1", "mm-ft2", "mm-ft3", "mm-ft4"];

/**
 * @param {number[]} times
 * @param {number[]} weights
 * @param {number[]} dues
 * @returns {string}
 */
function lotsWithDueDates(times, weights, dues) {
  return csv("lot,time,weight,due", times.map((time, lot) => [lot + 1, time, weights[lot], dues[lot]]));
}

/**
 * The tables of stages of identical teams.
 * @param {number[]} teams For each stage.
 * @param {number[][]} times For each stage and lot.
 * @returns {Record<string, string>}
 */
function flowShop(teams, times) {
  return {
    "lots.csv": csv("lot", times[0].map((_, lot) => [lot + 1])),
    "teams.csv": csv("team,stage", teams.flatMap((count, at) => upTo(count).map((team) => [`M${at}-${team}`, `S${at}`]))),
    "times.csv": csv("lot,stage,time", times.flatMap((row, at) => row.map((time, lot) => [lot + 1, `S${at}`, time]))),
  };
}

/**
 * @param {number} size
 * @param {number} seconds
 * @param {number} wanted
 * @returns {import("../suite.mjs").Suite}
 */
function weightedTardiness(size, seconds, wanted) {
  return {
    id: `wt${size}`,
    title: `OR-Library wt${size}: weighted tardiness on one team, ${seconds} s each`,
    target: `${wanted} of 125 at the reference`,
    cases(data) {
      const all = numbers(read(data, "benchmarks/orlib-wt", `wt${size}.txt`));
      const rows = readRows(data, "benchmarks/orlib-wt/optima.csv").filter(({ file }) => file === `wt${size}.txt`);
      return rows.map(({ instance, value }) => {
        const first = 3 * (Number(instance) - 1);
        const [times, weights, dues] = upTo(3).map((part) => all.slice((first + part) * size, (first + part + 1) * size));
        return {
          name: `wt${size}-${instance}`,
          command: "schedule",
          files: { "lots.csv": lotsWithDueDates(times, weights, dues) },
          options: { goal: "weighted-tardiness", seconds },
          reference: Number(value),
        };
      });
    },
    judge: (runs) => hits(runs, wanted),
  };
}

/**
 * @param {Run[]} runs
 * @param {number} wanted
 * @returns {{ met: boolean, measured: string }}
 */
function hits(runs, wanted) {
  const [count, proved] = [runs.filter(atReference).length, runs.filter(({ output }) => output.optimal).length];
  return { met: count >= wanted, measured: `${count} of ${runs.length} at the reference, ${proved} proved` };
}

/**
 * @param {string} data
 * @param {Record<string, string>} row Of `optima.csv`.
 * @returns {Case}
 */
function withSetups(data, { file, value }) {
  const sections = read(data, "benchmarks/wtsds", file).split(/Process Times:|Weights:|Duedates:|Setup Times:|End Problem/);
  const [times, weights, dues, cells] = sections.slice(1, 5).map(numbers);
  const setups = upTo(cells.length / 3).map((at) => cells.slice(3 * at, 3 * at + 3));
  return {
    name: file,
    command: "schedule",
    files: {
      "lots.csv": lotsWithDueDates(times, weights, dues),
      "setups.csv": csv("from,to,time", setups.map(([from, to, time]) => [from < 0 ? "" : from + 1, to + 1, time])),
    },
    options: { goal: "weighted-tardiness", seconds: 5 },
    reference: Number(value),
  };
}

/**
 * @param {string} data
 * @param {Record<string, string>} row Of `expected.csv`.
 * @returns {Case}
 */
function hybridShop(data, row) {
  const all = numbers(read(data, "flow-shops", row.file));
  const [lots, stages] = all.splice(0, 2);
  const teams = all.splice(0, stages);
  const times = teams.map(() => all.splice(0, lots));
  const setups = all.map((time, at) => [(Math.floor(at / lots) % lots) + 1, (at % lots) + 1, time, `S${Math.floor(at / lots ** 2)}`]);
  const rules = Object.fromEntries(MM_FT.map((method) => [method, Number(row[method.replace("-", "_")])]));
  return {
    name: row.file,
    command: "schedule",
    files: { ...flowShop(teams, times), "setups.csv": csv("from,to,time,stage", setups.filter(([from, to]) => from !== to)) },
    options: { goal: "mean-flow", seconds: 2 },
    reference: Number(row.best_known),
    facts: { ...rules, rule: Math.min(...Object.values(rules)), lots, stages },
  };
}

/**
 * @param {string} data
 * @param {Record<string, string>} row Of `optima.csv`.
 * @returns {Case}
 */
function taillard(data, { file, flowtime_best }) {
  const all = numbers(read(data, "benchmarks/taillard", file));
  const [lots, stages] = all.splice(0, 2);
  return {
    name: file,
    command: "schedule",
    files: flowShop(upTo(stages).map(() => 1), upTo(stages).map(() => all.splice(0, lots))),
    options: { goal: "total-completion", seconds: 5 },
    reference: Number(flowtime_best),
  };
}

/** @returns {Case} */
function largeShop() {
  const random = seeded(1);
  const upToRandom = (/** @type {number} */ most) => 1 + Math.floor(most * random());
  const [lots, families] = [upTo(5000), upTo(20)];
  const pairs = families.flatMap((from) => families.filter((to) => to !== from).map((to) => [`F${from}`, `F${to}`]));
  return {
    name: "5000-lots",
    command: "schedule",
    files: {
      ...flowShop([4, 3, 5, 3, 4], upTo(5).map(() => lots.map(() => upToRandom(99)))),
      "lots.csv": csv("lot,family", lots.map((lot) => [lot + 1, `F${upToRandom(20) - 1}`])),
      "setups.csv": csv("from,to,time,stage", upTo(5).flatMap((at) => pairs.map((pair) => [...pair, upToRandom(60), `S${at}`]))),
    },
    options: { goal: "mean-flow", iterations: 0 },
  };
}

/**
 * The mean of how far each run is above a value, in per cent.
 * @param {Run[]} runs
 * @param {(item: Case) => number | undefined} base
 * @returns {number}
 */
function meanExcess(runs, base) {
  return 100 * mean(runs.map(({ item, output }) => output.value / (base(item) ?? NaN) - 1));
}

/** @type {import("../suite.mjs").Suite[]} */
export const suites = [
  weightedTardiness(40, 0.1, 125),
  {
    ...weightedTardiness(40, 1, 125),
    id: "wt40-proofs",
    target: "100 of 125 proved",
    judge: (runs) => ({ ...hits(runs, 125), met: runs.filter(({ output }) => output.optimal).length >= 100 }),
  },
  weightedTardiness(100, 1, 120),
  {
    id: "wtsds",
    title: "Cicirello's wtsds: weighted tardiness with setups on one team, 5 s each",
    target: "40 of 60 optimal",
    cases: (data) => readRows(data, "benchmarks/wtsds/optima.csv").map((row) => withSetups(data, row)),
    judge: (runs) => hits(runs, 40),
  },
  {
    id: "flow-shops",
    title: "Generated hybrid flow shops with setups: mean flow time, 2 s each",
    target: "None worse than the best known, and on average 15% under the best MM-FT",
    cases: (data) => readRows(data, "flow-shops/expected.csv").map((row) => hybridShop(data, row)),
    judge(runs) {
      const [worse, gain] = [runs.length - runs.filter(atReference).length, -meanExcess(runs, (item) => item.facts?.rule)];
      return { met: worse === 0 && gain >= 15, measured: `${worse} of ${runs.length} worse, ${gain.toFixed(1)}% under` };
    },
  },
  {
    id: "mm-ft",
    title: "MM-FT1 to MM-FT4 on the same flow shops",
    target: "All equal to the expected values, and within 1 ms on 120 lots and 7 stages",
    cases: (data) =>
      readRows(data, "flow-shops/expected.csv").map((row) => ({
        ...hybridShop(data, row),
        options: { goal: "mean-flow", compare: "true", iterations: 0 },
      })),
    judge(runs) {
      const rows = runs.flatMap(({ item, output }) =>
        MM_FT.map((method) => ({
          ...output.rows.find((/** @type {{ method: string }} */ row) => row.method === method),
          expected: item.facts?.[method],
          isLargest: item.facts?.lots === 120 && item.facts.stages === 7,
        })),
      );
      const equal = rows.filter(({ value, expected }) => Math.abs(value - expected) < 1e-4).length;
      const slowest = 1000 * Math.max(...rows.filter(({ isLargest }) => isLargest).map(({ seconds }) => seconds));
      const measured = `${equal} of ${rows.length} equal, ${slowest.toFixed(2)} ms at most`;
      return { met: equal === rows.length && slowest <= 1, measured };
    },
  },
  {
    id: "taillard",
    title: "Taillard's flow shops: total completion time, 5 s each",
    target: "Within 1% of the reference on average",
    cases: (data) => readRows(data, "benchmarks/taillard/optima.csv").map((row) => taillard(data, row)),
    judge(runs) {
      const excess = meanExcess(runs, (item) => item.reference);
      return { met: excess <= 1, measured: `${Math.abs(excess).toFixed(2)}% ${excess > 0 ? "above" : "under"} it` };
    },
  },
  {
    id: "large-flow-shop",
    title: "5,000 generated lots on 5 stages with family setups",
    target: "A first plan within 1 s",
    cases: () => [largeShop()],
    judge: ([{ seconds }]) => ({ met: seconds <= 1, measured: `${seconds.toFixed(2)} s` }),
  },
];
