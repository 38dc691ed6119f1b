// Generates an order book: styles with routes in standard minutes, teams with head counts, a ramp, and a shift with lunch.

import { csv, seeded, upTo } from "./suite.mjs";

const STYLES = 12;
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
/** Elapsed minutes for each worked one, at 40 hours a week. */
const STRETCH = 168 / 40;

/**
 * Every third style has two of its steps the other way round, so that lots do not all flow in one order.
 * @param {{ seed: number, lots: number, steps: number, teams: number }} size
 * @param {import("./suite.mjs").Case["options"]} options
 * @returns {import("./suite.mjs").Case}
 */
export function orderBook({ seed, lots, steps, teams }, options) {
  const random = seeded(seed);
  const between = (/** @type {number} */ low, /** @type {number} */ high) => low + Math.floor((high - low + 1) * random());
  const staff = upTo(teams).map((team) => [`T${team}`, `Step ${team % steps}`, between(12, 24)]);
  const teamsAt = (/** @type {number} */ step) => Math.ceil((teams - step) / steps);
  const routes = upTo(STYLES).flatMap((style) => {
    const order = upTo(steps);
    if (style % 3 === 2) order.splice(1, 2, 2, 1);
    return order.map((step) => [`Style ${style}`, `Step ${step}`, (teamsAt(step) * between(20, 60)) / 10, between(10, 40), step === 1 ? 120 : "", step % 2 === 0 ? 60 : ""]);
  });
  // A lot of 360 pieces takes each stage about 80 minutes at full efficiency.
  const horizon = STRETCH * (100 * lots + 200 * steps);
  const orders = upTo(lots).map((lot) => [`SO-${lot}`, `Style ${between(0, STYLES - 1)}`, 60 * between(2, 10), Math.round(horizon * (0.2 + 0.8 * random())), between(1, 3)]);
  return {
    name: `${lots}-lots-${options.goal}-${options.seconds ?? 0}s`,
    command: "schedule",
    files: {
      "lots.csv": csv("lot,model,quantity,due,weight", orders),
      "routes.csv": csv("model,step,piece_time,setup,wait,batch", routes),
      "teams.csv": csv("team,stage,people", staff),
      "ramps.csv": csv("day,efficiency", [[1, "55%"], [2, "75%"], [3, "90%"]]),
      "shifts.csv": csv("day,from,to", WEEKDAYS.flatMap((day) => [[day, "07:30", "12:00"], [day, "13:00", "16:30"]])),
    },
    options: { start: "2027-03-01T07:30", "half-life": 10080, ...options },
  };
}

/**
 * The same order book a day later. Yesterday's plan takes the lots by due date, each step on its teams in turn. The first
 * lot of each queue is pinned, moves cost something, and the last tenth of the lots are new.
 * @param {Parameters<typeof orderBook>[0]} size
 * @param {import("./suite.mjs").Case["options"]} options
 * @returns {import("./suite.mjs").Case}
 */
export function replanned(size, options) {
  const item = orderBook(size, { "move-cost": 30, ...options });
  const orders = String(item.files["lots.csv"]).trim().split("\n").slice(1, 1 + Math.round(0.9 * size.lots)).map((line) => line.split(","));
  orders.sort((a, b) => Number(a[3]) - Number(b[3]));
  const rows = upTo(size.steps).flatMap((step) => {
    const teams = upTo(size.teams).filter((team) => team % size.steps === step);
    return orders.map(([lot], at) => [lot, `Step ${step}`, `T${teams[at % teams.length]}`, 1 + Math.floor(at / teams.length), at < teams.length ? "yes" : "no"]);
  });
  return { ...item, files: { ...item.files, "plan.csv": csv("lot,step,team,position,pinned", rows) } };
}
