// Writes the results page from what has been recorded.

import { Machines } from "./machines.mjs";
import { RUNS } from "./speed.mjs";

/** @typedef {(name: string) => any} Recorded */
/** @typedef {{ name: string, limit: number, ours: number[], cpSat: number[], highs: number[] }} PeerRow */

const MOST_RATIO = 1.5;

/**
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`).join("\n");
}

/** @param {{ met: boolean, measured: string, megabytes?: number }} result */
function verdict(result) {
  return `${result.met ? "" : "**Missed:** "}${result.measured}${result.megabytes ? ` (${result.megabytes.toFixed(0)} MB)` : ""}`;
}

/** @param {number | null} value JSON turns "no plan" into null. */
const number = (value) => (value === null ? "none" : value.toLocaleString("en", { maximumFractionDigits: 2 }));

/**
 * @param {string} id
 * @param {PeerRow} row
 * @param {Machines} machines
 */
function peerRow(id, { name, limit, ours, cpSat, highs }, machines) {
  const lead = Math.min(cpSat[1] ?? Infinity, highs[1] ?? Infinity) - (ours[1] ?? Infinity);
  const outcome = Math.abs(lead) < 0.01 ? "equal" : lead > 0 ? "better" : "**worse**";
  return [`${id}: ${name}`, `${limit} s`, ...[ours[0], cpSat[0], highs[0], ours[1], cpSat[1], highs[1]].map(number), machines.mark(outcome)];
}

/**
 * The cells of the table under a heading of the page.
 * @param {string} page
 * @param {string} heading
 * @returns {string[][]}
 */
function rowsUnder(page, heading) {
  const section = page.split("\n## ").find((text) => text.startsWith(heading)) ?? "";
  const lines = section.split("\n").filter((line) => line.startsWith("| "));
  return lines.slice(2).map((line) => line.slice(2, -2).split(" | ").map((cell) => cell.replaceAll("\\|", "|")));
}

/**
 * @param {import("./suite.mjs").Suite[]} suites
 * @param {Recorded} recorded
 * @param {string} published The page as it stands, for what has not been measured again.
 */
export function resultsPage(suites, recorded, published) {
  const kept = (/** @type {string} */ heading, /** @type {string} */ start) => rowsUnder(published, heading).filter(([first]) => first.startsWith(start));
  const machines = new Machines(published, recorded("chromium"));
  const results = suites.map(({ id, title, target }) => {
    const old = kept("Solvers", `\`${id}\`:`)[0]?.slice(2) ?? [];
    const cells = ["native", "browser"].map((part, at) => (recorded(`${id}.${part}`) ? machines.mark(verdict(recorded(`${id}.${part}`))) : (old[at] ?? "not run")));
    return [`\`${id}\`: ${title}`, target, ...cells];
  });
  const peers = suites.flatMap(({ id }) => recorded(`${id}.peers`)?.map((/** @type {PeerRow} */ row) => peerRow(id, row, machines)) ?? kept("Beside", `${id}: `));
  const speeds = suites.flatMap(({ id }) => {
    const speed = recorded(`${id}.speed`);
    if (!speed) return kept("The browser", `${id}: `);
    const ratio = verdict({ met: speed.browser <= MOST_RATIO * speed.native, measured: (speed.browser / speed.native).toFixed(2) });
    return [[`${id}: ${speed.name}`, `${speed.native.toFixed(3)} s`, `${speed.browser.toFixed(3)} s`, machines.mark(ratio), speed.same ? "yes" : "**no**"]];
  });
  /** @type {import("./page.mjs").Finding[] | undefined} */
  const found = recorded("page")?.concat(recorded("import"), recorded("morning"), recorded("history"));
  const findings = found?.map((finding) => [finding.what, finding.target, machines.mark(verdict(finding))]) ?? kept("The page", "");
  return `# Benchmarks

\`scripts/bench DATA\` writes this page, in about two hours once built. \`--suite a,b\` and \`--parts native,browser,speed,peers,page\` run
a part again, and rewrite only its rows. \`--every N\` or \`--match TEXT\` tries a sample natively and records nothing.

A letter in square brackets says where a result was measured, under Linux:

${machines.list([results, peers, speeds, findings].flat(2))}

Results under a time limit vary a little from run to run. The machines are shared virtual ones, whose speed drifts by up to a factor of
two within an hour; the page's waits and frame rates follow it most.

## Solvers

Every search has one thread and seed 0. Native times are for the whole command, reading included. In Chromium the same job
runs in the site's own worker, and the time is the job's. The figure in brackets is the most memory any case took.

${table(["Suite", "Target", "Native", "Chromium"], results)}

## Beside CP-SAT and HiGHS

The target is the better peer's 10 s quality within 1 s. The cases are the middle ones of each equal part of a suite, and lower
values are better. Both peers start from the plan of a paper's rule (work groups have none), and building their model is not timed.
CP-SAT (OR-Tools) has two threads, and interval and circuit models where lots are sequenced. HiGHS runs as WebAssembly in Node.js,
on the textbook mixed-integer models. The models are in \`benches/peers\`; the fits have SciPy, above.

From \`flexible-job-shop\` to \`scarce-job-shops\`, CP-SAT starts from our quick plan, and has an optional interval for each mode, as in
PyJobShop; identical teams share one cumulative constraint, a resource has one too, and a material has a reservoir. HiGHS is not run on those. The working shops and order books have
no peer, since a time that depends on all that a team has made before has no exact model of a workable size.

For the garment plant, the value is the minutes of work sent out. CP-SAT starts from 20 generations of \`nsga2\`, and has an easier
problem than ours: subcontractors are never full, and any operator may use any machine. HiGHS has no entry, since a mixed-integer model
of thousands of tasks needs millions of variables.

${table(["Case", "Limit", "Lotwise", "CP-SAT", "HiGHS", "Lotwise, 1 s or less", "CP-SAT, 10 s", "HiGHS, 10 s", "Lotwise is"], peers)}

## The browser against native

The same job for the same number of steps, the fastest of ${RUNS} runs. The target is at most ${MOST_RATIO} times the native time.
Only the browser's time includes passing the request and the report as JSON, which counts in the short runs.

${table(["Case", "Native", "Chromium", "Ratio", "Same result"], speeds)}

## The page

At 1440×900, with no graphics processor. "Slowed" is Chromium's fourfold CPU throttling, which slows the page's own thread but
not its workers. A wait that follows a click or a drop lasts until the result has been painted: for a drop, the Gantt and the
figures above it; the table of methods follows a frame later. Memory is the peak of the whole tab.

${table(["What", "Target", "Measured"], findings)}

## Data

\`DATA\` is a folder that is not part of this repository. Each folder under \`benchmarks\` has its reference values in \`optima.csv\`.

${table(["Folder", "Source"], [
  ["`shoe-plant`", "Anzanello and Fogliatto (2011)"],
  ["`flow-shops`, `group-lines`, `garment-plant`", "Generated, after Morais and Moccellin, Fernandes and Dalalio (2000), and Pulini (2018). The reference of `flow-shops` is only a few seconds of plain annealing."],
  ["`working-shops`", "Generated. The reference is what commit 2a50089 finds in 60,000 steps, one to four minutes."],
  ["`benchmarks/job-shop`, `benchmarks/job-shop-large`", "Fisher and Thompson; Lawrence; Taillard; Boveroux, Ernst and Louveaux. Best known values from ScheduleOpt/benchmarks."],
  ["`benchmarks/flexible-job-shop`", "Brandimarte; Dauzère-Pérès and Paulli; Hurink, Jurisch and Thole; Behnke and Geiger. Values from the same source."],
  ["`benchmarks/job-shop-operators`", "Classic job shops with a limit on operators; values from ScheduleOpt/optalcp-benchmarks"],
  ["`benchmarks/assembly`", "Birgin, Feofiloff, Fernandes, de Melo, Oshiro and Ronconi; optima as reported in dev2points/FJSSP-sequencial-flexibility"],
  ["`benchmarks/hybrid-flow-shop`", "Naderi, Ruiz and Roshanaei; values also from PyJobShop/Experiments. Some cannot be reached: `node benches/unreachable.mjs FILE MINUTE` proves that no plan of 181.txt ends by its reference of 1,125, and none of 301.txt by 870, though its reference is 843."],
  ["`benchmarks/unrelated-setups`", "Vallada and Ruiz; values from the plans in Baumgratz/math-heuristic_to_upmsp"],
  ["`benchmarks/rcmax-fanjul`", "Fanjul-Peyro and Ruiz; optima by Åblad, Spensieri and Strömberg"],
  ["`benchmarks/orlib-wt`", "Beasley's OR-Library; Crauwels, Potts and Van Wassenhove"],
  ["`benchmarks/wtsds`", "Cicirello; optima by Tanaka and Araki"],
  ["`benchmarks/taillard`", "Taillard; flow times, for one order on all machines, from librallu/dogs-pfsp and fontanf/shopschedulingsolver"],
  ["`benchmarks/salbp-scholl`, `benchmarks/salbp-otto`", "Scholl; Otto, Otto and Scholl, with the bounds of 2013"],
  ["`benchmarks/nist-strd`", "NIST Statistical Reference Datasets"],
  ["`benchmarks/learning-curves`", "Thompson; Peltokorpi and Niemi; collected by Derek M. Jones"],
])}
`;
}
