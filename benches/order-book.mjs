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
 * The same order book two days into a plan of nine tenths of its lots. What should have ended has, what should be under
 * way is half made, and each team's next operation is pinned. Moves cost something, and the other lots are new.
 * @param {Parameters<typeof orderBook>[0]} size
 * @param {import("./suite.mjs").Case["options"]} options
 * @returns {import("./suite.mjs").Case}
 */
export function replanned(size, options) {
  const today = orderBook(size, { "move-cost": 30, start: "2027-03-03T07:30", ...options });
  const first = orderBook(size, { goal: options.goal, iterations: 300 });
  const known = String(first.files["lots.csv"]).split("\n").slice(0, 1 + Math.round(0.9 * size.lots));
  const now = 2 * 24 * 60;
  /** @param {{ operations: { lot: string, step: string, team: string, quantity: number, start: number, end: number }[] }} output */
  const next = ({ operations }) => {
    const rows = upTo(size.teams).flatMap((team) => {
      const queue = operations.filter((own) => own.team === `T${team}`).sort((a, b) => a.start - b.start);
      const pinned = queue.find(({ start }) => start >= now);
      return queue.map((own, at) => [own.lot, own.step, own.team, at + 1, own === pinned ? "yes" : "no"]);
    });
    const counts = operations.filter(({ start }) => start < now).map((own) => [own.lot, own.step, own.team, own.end <= now ? own.quantity : own.quantity / 2]);
    const files = { ...today.files, "plan.csv": csv("lot,step,team,position,pinned", rows), "progress.csv": csv("lot,step,team,pieces", counts) };
    return { ...today, files };
  };
  return { ...first, name: today.name, files: { ...first.files, "lots.csv": known.join("\n") }, next };
}
