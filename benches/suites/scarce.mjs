// Shops with split lots, shared resources and materials.

import { orderBook } from "../order-book.mjs";
import { csv, mean, read, readRows, seeded, upTo } from "../suite.mjs";
import { excess, gaps, generatedSuite, jobShop } from "./routes.mjs";

/** @typedef {import("../suite.mjs").Case} Case */
/** @typedef {Parameters<typeof orderBook>[0]} Size */

/**
 * @param {Case["files"][string]} table
 * @returns {string[][]} Its rows, without the header.
 */
function cells(table) {
  return String(table).trim().split("\n").slice(1).map((line) => line.split(","));
}

/**
 * @param {Case["files"][string]} table
 * @param {string} header
 * @param {(row: string[]) => string | number} cell
 * @returns {string} The table with further columns.
 */
function withColumn(table, header, cell) {
  return csv(`${String(table).split("\n")[0]},${header}`, cells(table).map((row) => [...row, cell(row)]));
}

/**
 * Half of what is needed is in stock, and the rest comes in two deliveries.
 * @param {Map<string, number>} needed
 * @param {() => number} arrival
 * @returns {string}
 */
function supplies(needed, arrival) {
  const rows = [...needed].flatMap(([material, total]) => [[material, Math.ceil(total / 2), ""], ...upTo(2).map(() => [material, Math.ceil(total / 4), arrival()])]);
  return csv("material,quantity,date", rows);
}

/**
 * An order book in which every other step holds a tool, and each lot takes three materials.
 * @param {Size & { resources?: number, materials?: number }} size
 * @param {Case["options"]} options
 * @returns {Case}
 */
function scarceOrderBook({ resources = 5, materials = 10, ...size }, options) {
  const item = orderBook(size, options);
  const random = seeded(size.seed + 1);
  const pick = (/** @type {number} */ count) => Math.floor(count * random());
  const lots = cells(item.files["lots.csv"]);
  const bills = lots.flatMap(([lot, , quantity]) => upTo(3).map((at) => ({ lot, material: `Material ${pick(materials)}`, quantity: Number(quantity), step: `Step ${at}` })));
  /** @type {Map<string, number>} */
  const needed = new Map();
  for (const { material, quantity } of bills) needed.set(material, (needed.get(material) ?? 0) + quantity);
  const lastDue = Math.max(...lots.map(([, , , due]) => Number(due)));
  let tools = 0;
  const files = {
    "routes.csv": withColumn(item.files["routes.csv"], "needs", ([, step]) => (Number(step.at(-1)) % 2 ? `Tool ${tools++ % resources}` : "")),
    "resources.csv": csv("resource,count", upTo(resources).map((tool) => [`Tool ${tool}`, 1 + (tool % 2)])),
    "materials.csv": csv("lot,material,per_piece,step", bills.map(({ lot, material, step }) => [lot, material, 1, step])),
    "supplies.csv": supplies(needed, () => Math.round(lastDue * (0.2 + 0.4 * random()))),
  };
  return { ...item, files: { ...item.files, ...files } };
}

/**
 * A flexible job shop in whole minutes with tools and materials, which CP-SAT can model.
 * @param {number} seed
 * @param {number} lots
 * @returns {Case}
 */
function scarceJobShop(seed, lots) {
  const random = seeded(seed);
  const pick = (/** @type {number} */ count) => Math.floor(count * random());
  const routes = upTo(lots).flatMap((lot) =>
    upTo(5).flatMap((step) => {
      const [first, needs] = [pick(8), pick(2) ? `Tool ${pick(3)}` : ""];
      return upTo(2).map((mode) => [`J${lot}`, step + 1, `M${(first + 3 * mode) % 8}`, 10 + pick(80), needs]);
    }),
  );
  const bills = upTo(lots).map((lot) => ({ lot: `J${lot}`, material: `Material ${lot % 3}`, quantity: 1 + pick(9), step: 1 + pick(3) }));
  /** @type {Map<string, number>} */
  const needed = new Map();
  for (const { material, quantity } of bills) needed.set(material, (needed.get(material) ?? 0) + quantity);
  return {
    name: `${lots}-lots-seed-${seed}`,
    command: "schedule",
    files: {
      "lots.csv": csv("lot,quantity", upTo(lots).map((lot) => [`J${lot}`, 1])),
      "routes.csv": csv("lot,step,team,time,needs", routes),
      "resources.csv": csv("resource,count", upTo(3).map((tool) => [`Tool ${tool}`, tool === 0 ? 1 : 2])),
      "materials.csv": csv("lot,material,per_piece,step", bills.map(({ lot, material, quantity, step }) => [lot, material, quantity, step])),
      "supplies.csv": supplies(needed, () => lots * (10 + pick(15))),
    },
    options: { seconds: 1 },
  };
}

/**
 * @param {string} goal
 * @param {Size} size
 * @param {number[]} factors On the lots' quantities, by turns. Due dates are later by nearly their mean.
 * @returns {Case[]} The same order book with splitting forbidden, and allowed.
 */
function wholeAndSplit(goal, size, factors = [1]) {
  const book = orderBook(size, { goal, seconds: 2 });
  const stretch = 1 + 0.8 * (mean(factors) - 1);
  const scaled = cells(book.files["lots.csv"]).map(([lot, model, quantity, due, weight], at) => [lot, model, Number(quantity) * factors[at % factors.length], Math.round(Number(due) * stretch), weight]);
  const lots = csv("lot,model,quantity,due,weight", scaled);
  const split = withColumn(lots, "split,min_split", () => "3,60");
  return [
    { ...book, files: { ...book.files, "lots.csv": lots } },
    { ...book, name: `${book.name}-split`, files: { ...book.files, "lots.csv": split } },
  ];
}

/**
 * @param {import("../suite.mjs").Run[]} runs Of those pairs.
 * @returns {{ met: boolean, measured: string }}
 */
function neverWorse(runs) {
  const gains = upTo(runs.length / 2).map((at) => 1 - (runs[2 * at + 1].output.value + 1e-9) / (runs[2 * at].output.value + 1e-9));
  const worse = gains.filter((gain) => gain < -1e-9).length;
  const percent = (/** @type {number} */ gain) => `${Number((100 * gain).toPrecision(2))}%`;
  return { met: worse === 0, measured: `worse in ${worse} of ${gains.length}; gains ${percent(mean(gains))} on average, and ${percent(Math.min(...gains))} at least` };
}

const GOALS = ["weighted-tardiness", "makespan", "mean-flow"];

/** @type {import("../suite.mjs").Suite[]} */
export const suites = [
  {
    id: "job-shop-operators",
    title: "Job shops in which each operation also holds one of a few operators: makespan, 2 s each",
    target: "Within 1.5% of the best known on average",
    cases: (data) =>
      readRows(data, "benchmarks/job-shop-operators/optima.csv").map(({ instance, operators, best_known }) => ({
        name: `${instance} with ${operators}`,
        command: "schedule",
        files: {
          "routes.csv": withColumn(jobShop(read(data, "benchmarks/job-shop-operators", instance))["routes.csv"], "needs", () => "Operator"),
          "resources.csv": csv("resource,count", [["Operator", operators]]),
        },
        options: { seconds: 2 },
        reference: Number(best_known),
      })),
    judge: (runs) => excess(runs, 1.5),
  },
  {
    id: "scarce-job-shops",
    title: "Generated flexible job shops with tools and materials: makespan, 1 s each",
    target: "None alone; see CP-SAT below",
    cases: () => [10, 20, 50].flatMap((lots) => [1, 2].map((seed) => scarceJobShop(seed, lots))),
    judge: (runs) => ({ met: true, measured: gaps(runs) }),
  },
  {
    id: "splitting",
    title: "Generated order books of 10 to 100 lots, three goals: splitting allowed against forbidden, 2 s each",
    target: "Never worse",
    cases: () => GOALS.flatMap((goal, at) => [10, 40, 100].flatMap((lots) => wholeAndSplit(goal, { seed: 7 * lots + at, lots, steps: 4, teams: 10 }))),
    judge: neverWorse,
  },
  {
    id: "splitting-large-lots",
    title: "The same with 30 and 100 lots on 24 teams, where some lots are up to 12 times as large",
    target: "Never worse",
    cases: () => GOALS.flatMap((goal, at) => [30, 100].flatMap((lots) => wholeAndSplit(goal, { seed: 11 * lots + at, lots, steps: 4, teams: 24 }, [1, 1, 2, 3, 12]))),
    judge: neverWorse,
  },
  generatedSuite("scarce-order-books", "Generated order books with tools and materials", scarceOrderBook),
  {
    id: "large-scarce-order-book",
    title: "2,000 generated lots of 10 steps on 60 teams with 50 resources and 500 materials, with no search",
    target: "A first plan within 2 s and 512 MB",
    cases: () => [scarceOrderBook({ seed: 1, lots: 2000, steps: 10, teams: 60, resources: 50, materials: 500 }, { goal: "weighted-tardiness", seconds: 0 })],
    judge: ([{ seconds, megabytes }]) => ({ met: seconds <= 2 && megabytes <= 512, measured: `${seconds.toFixed(2)} s` }),
  },
];
