// A case's tables as plain arrays, with the plan of a paper's rule as the peers' warm start.

/**
 * @typedef {object} Shop
 * @property {string} goal
 * @property {number[][]} times For each lot, on each team of one stage, or else at each stage.
 * @property {number[]} teams How many in each stage.
 * @property {boolean} unrelated Whether `times` is by team.
 * @property {number[]} dues
 * @property {number[]} weights
 * @property {number[][][]} setups For each stage, from by to; the last row is for a team's first lot. Empty if there are none.
 * @property {{ lot: number, start: number, end: number }[][][]} start For each stage and team, its queue.
 *
 * @typedef {object} Line
 * @property {Record<string, string>[]} tasks With `time`, and for work groups `level`, `side` and `fixed`.
 * @property {number[][]} arcs
 * @property {Record<string, string>[]} stations Empty for a classic line.
 * @property {[number, string, number][]} zoning
 * @property {number} [cycle] Without it, the cycle is to be minimised.
 * @property {number} count Of stations.
 * @property {number[]} [start] Each task's station.
 */

/**
 * @param {import("../suite.mjs").Case} item
 * @param {string} name
 * @returns {Record<string, string>[]}
 */
export function rows(item, name) {
  const [header = [], ...lines] = String(item.files[name] ?? "").trim().split(/\r?\n/).map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(header.map((key, at) => [key, cells[at]])));
}

/**
 * By bisection on the area under the hyperbolic curve.
 * @param {Record<string, string>} curve
 * @param {number} quantity
 */
function lotMinutes(curve, quantity) {
  const [k, p, r] = [curve.k, curve.p, curve.r].map(Number);
  let [low, high] = [0, 1e7];
  while (high - low > 1e-8) {
    const middle = (low + high) / 2;
    if (k * (middle - r * Math.log1p(middle / (p + r))) < quantity) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * @param {import("../suite.mjs").Case} item
 * @param {any} plan The command's JSON for a rule.
 * @returns {Shop}
 */
export function shopOf(item, plan) {
  const [lots, curves, listed, cells, changes] = ["lots", "curves", "teams", "times", "setups"].map((name) => rows(item, `${name}.csv`));
  const lotAt = new Map(lots.map(({ lot }, at) => [lot, at]));
  const named = [...new Set([...listed, ...curves, ...cells].map(({ team }) => team).filter(Boolean))];
  const stages = listed.length > 0 ? [...new Set(listed.map(({ stage }) => stage))] : [""];
  const teams = stages.map((name) => (listed.length > 0 ? listed.filter(({ stage }) => stage === name).map(({ team }) => team) : named));
  const unrelated = listed.length === 0 && named.length > 0;
  const times = lots.map(({ time, family, quantity }) =>
    time ? [Number(time)] : named.flatMap((team) => curves.filter((row) => row.team === team && row.family === family).map((row) => lotMinutes(row, Number(quantity)))),
  );
  for (const { lot, stage, team, time } of cells) times[Number(lotAt.get(lot))][unrelated ? named.indexOf(team) : stages.indexOf(stage)] = Number(time);
  const setups = changes.length > 0 ? stages.map(() => [...lots, null].map(() => lots.map(() => 0))) : [];
  for (const { from, to, time, stage = "" } of changes) setups[stages.indexOf(stage)][lotAt.get(from) ?? lots.length][Number(lotAt.get(to))] = Number(time);
  /** @type {{ lot: string, team: string, start: number, end: number }[]} */
  const operations = plan.operations;
  const queue = (/** @type {string | undefined} */ name) =>
    operations.filter(({ team }) => !name || team === name).map(({ lot, start, end }) => ({ lot: Number(lotAt.get(lot)), start, end })).sort((a, b) => a.start - b.start);
  const start = teams.map((names) => (names.length > 0 ? names.map(queue) : [queue(undefined)]));
  const [dues, weights] = [lots.map(({ due }) => Number(due ?? 0)), lots.map(({ weight }) => Number(weight ?? 1))];
  return { goal: String(item.options.goal ?? "makespan"), times, teams: start.map((queues) => queues.length), unrelated, dues, weights, setups, start };
}

/**
 * An `.alb` or `.IN2` file.
 * @param {string} text
 */
function graphOf(text) {
  const arcs = [...text.split("<precedence").at(-1)?.matchAll(/^\s*(\d+),(\d+)/gm) ?? []].map(([, from, to]) => [Number(from) - 1, Number(to) - 1]);
  const numbers = text.trim().split(/\s+/);
  const times = text.includes("<task times>") ? [...text.matchAll(/^\d+ (\d+)/gm)].map((found) => found[1]) : numbers.slice(1, 1 + Number(numbers[0]));
  return { tasks: times.map((time, at) => ({ task: String(at + 1), time })), arcs };
}

/**
 * @param {import("../suite.mjs").Case} item
 * @param {any} [plan] The command's JSON for a rule.
 * @returns {Line}
 */
export function lineOf(item, plan) {
  const [listed, stations, rules] = ["tasks", "stations", "zoning"].map((name) => rows(item, `${name}.csv`));
  const at = (/** @type {string} */ name) => listed.findIndex(({ task }) => task === name);
  const { tasks, arcs } =
    listed.length > 0
      ? { tasks: listed, arcs: listed.flatMap(({ after }, to) => after.split(/[ ;]+/).filter(Boolean).map((from) => [at(from), to])) }
      : graphOf(String(Object.values(item.files)[0]));
  /** @type {{ tasks: string[] }[] | undefined} */
  const placed = plan?.stations;
  return {
    tasks,
    arcs,
    stations,
    zoning: rules.map(({ task, rule, other }) => [at(task), rule, at(other)]),
    cycle: item.options.cycle ? Number(item.options.cycle) : undefined,
    count: stations.length || Number(item.options.stations ?? placed?.length),
    start: placed && tasks.map(({ task }) => placed.findIndex((station) => station.tasks.includes(task))),
  };
}
