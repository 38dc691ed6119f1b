// Tries to prove that no plan of a hybrid flow shop ends by a given minute: node benches/unreachable.mjs FILE MINUTE
//
// Each minute of each stage gets a price, and each lot takes its cheapest way through the stages by that minute, with no
// regard for the others. In a real plan the lots pay at most the price of all the machines' minutes. So if their
// cheapest ways cost more than that, there is no such plan. Times are whole minutes, so whole starts lose nothing.

import { readFileSync } from "node:fs";
import { numbers, upTo } from "./suite.mjs";

const ROUNDS = 4000;
/** A minute's price grows by the exponential of its overload times this, which halves over the first 150 rounds. */
const FIRST_RATE = 0.15;
const MOST_OVERLOAD = 3;
/** Far above the rounding errors of the sums. */
const PROOF = 1.00001;

const [lots, stages, ...rest] = numbers(readFileSync(process.argv[2], "utf8"));
const machines = rest.splice(0, stages);
const deadline = Number(process.argv[3]);

/** @param {number} count */
const table = (count) => upTo(count).map(() => new Float64Array(deadline + 1));

/** The least that a lot pays to have passed so many stages by each minute. */
const least = table(stages + 1);

/**
 * @param {number[]} times At each stage.
 * @param {Float64Array[]} paidBy For each stage, the prices of its minutes added up.
 * @param {Float64Array[]} changes In the number of lots at each stage, to which the lot's way is added.
 * @returns {number} The price of its cheapest way.
 */
function travel(times, paidBy, changes) {
  for (const [stage, time] of times.entries()) {
    const [before, after, paid] = [least[stage], least[stage + 1], paidBy[stage]];
    let cheapest = Infinity;
    after.fill(Infinity, 0, time);
    for (let end = time; end <= deadline; end++) {
      const price = before[end - time] + paid[end] - paid[end - time];
      if (price < cheapest) cheapest = price;
      after[end] = cheapest;
    }
  }
  let minute = deadline;
  for (const stage of upTo(stages).reverse()) {
    while (least[stage + 1][minute - 1] <= least[stage + 1][minute]) minute--;
    changes[stage][minute]--;
    minute -= times[stage];
    changes[stage][minute]++;
  }
  return least[stages][deadline];
}

/**
 * Moves the prices towards the overloaded minutes.
 * @param {Float64Array[]} logPrices
 * @param {Float64Array[]} loads Each minute's lots, with the rounds before fading by half.
 * @param {number} rate
 * @returns {number} What the lots paid, over the price of all the minutes.
 */
function round(logPrices, loads, rate) {
  const highest = Math.max(...logPrices.map((own) => Math.max(...own.subarray(0, deadline))));
  const paidBy = table(stages);
  for (const [stage, paid] of paidBy.entries()) {
    for (let minute = 0; minute < deadline; minute++) paid[minute + 1] = paid[minute] + Math.exp(logPrices[stage][minute] - highest);
  }
  const changes = table(stages);
  const paid = upTo(lots).reduce((total, lot) => total + travel(rest.slice(lot * stages, (lot + 1) * stages), paidBy, changes), 0);
  for (const [stage, own] of loads.entries()) {
    for (let minute = 0, load = 0; minute < deadline; minute++) {
      load += changes[stage][minute];
      own[minute] = (own[minute] + load) / 2;
      logPrices[stage][minute] += rate * Math.min(own[minute] / machines[stage] - 1, MOST_OVERLOAD);
    }
  }
  return paid / machines.reduce((total, count, stage) => total + count * paidBy[stage][deadline], 0);
}

const [logPrices, loads] = [table(stages), table(stages)];
const isProved = upTo(ROUNDS).some((done) => round(logPrices, loads, FIRST_RATE / Math.sqrt(1 + done / 50)) > PROOF);
console.log(isProved ? `No plan ends by minute ${deadline}.` : "Not proved.");
