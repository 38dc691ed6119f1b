//! Iterated dynasearch for weighted tardiness on one team with no setups.
//!
//! A dynamic programme finds the best set of swaps and insertions that do not overlap (Congram,
//! Potts and Van de Velde, 2002; Grosso, Della Croce and Tadei, 2004). At a local optimum, a few
//! random swaps kick the sequence on.

use super::{FlowShop, Job, Totals, change, jobs, least_change};
use crate::search::Rng;
use crate::shop::best::{Engine, Incumbent, STEP};
use crate::shop::{Goal, Plan};

const MOST_LOTS: usize = 400;
/// After so many kicks with no new best, the search goes back to the best.
const PATIENCE: u32 = 5;
/// The random swaps in a kick.
const LEAST_SWAPS: usize = 3;
const MOST_SWAPS: usize = 8;

/// What is done to the jobs from some place up to a later one.
#[derive(Clone, Copy)]
enum Move {
    Keep,
    Swap,
    FirstToEnd,
    LastToFront,
}

pub struct Dynasearch<'a> {
    shop: &'a FlowShop<'a>,
    start: f64,
    jobs: Vec<Job>,
    totals: Vec<Totals>,
    best: Vec<Job>,
    best_cost: f64,
    kicks: u32,
    rng: Rng,
}

impl<'a> Dynasearch<'a> {
    pub fn new(shop: &'a FlowShop<'a>, plan: &Plan, seed: u64) -> Option<Self> {
        let fits = !shop.has_setups() && shop.goal == Goal::WeightedTardiness;
        let jobs = jobs(shop, plan, MOST_LOTS).filter(|_| fits)?;
        let start = shop.teams[0].free;
        let rng = Rng::new(seed);
        Some(Self {
            shop,
            start,
            best: jobs.clone(),
            jobs,
            totals: Vec::new(),
            best_cost: f64::INFINITY,
            kicks: 0,
            rng,
        })
    }

    fn sum_up(&mut self) -> f64 {
        let mut sum = Totals { end: self.start, ..Totals::default() };
        self.totals.clear();
        self.totals.push(sum);
        for job in &self.jobs {
            sum = sum.then(job, 0.0);
            self.totals.push(sum);
        }
        sum.cost
    }

    /// Makes the best set of independent moves; false if there is none that gains.
    fn improve(&mut self) -> bool {
        let noise = 1e-11 * self.sum_up();
        let jobs = &self.jobs;
        let totals = &self.totals;
        // The best change to the first so many jobs, with its last move and where that begins.
        let mut best = vec![(0.0, 0, Move::Keep); jobs.len() + 1];
        // For each job, what the jobs after it, so far, gain if it leaves.
        let mut relief = vec![0.0; jobs.len()];
        for (last, late) in jobs.iter().enumerate() {
            let end = totals[last + 1].end;
            let late_cost = late.charge.at(end);
            let mut choice = (best[last].0, last, Move::Keep);
            // What the jobs that the last one overtakes lose.
            let mut burden = 0.0;
            for (first, early) in jobs[..last].iter().enumerate().rev() {
                let before = best[first].0;
                let early_end = totals[first + 1].end;
                let early_cost = early.charge.at(early_end);
                let delayed = early.charge.at(end) - early_cost;
                let advanced = late.charge.at(totals[first].end + late.minutes) - late_cost;
                relief[first] += late.charge.at(end - early.minutes) - late_cost;
                burden += early.charge.at(early_end + late.minutes) - early_cost;
                if before + delayed + relief[first] < choice.0 - noise {
                    choice = (before + delayed + relief[first], first, Move::FirstToEnd);
                }
                if before + advanced + burden < choice.0 - noise {
                    choice = (before + advanced + burden, first, Move::LastToFront);
                }
                let ends = before + delayed + advanced;
                let shift = late.minutes - early.minutes;
                if ends + least_change(&totals[first + 1], &totals[last], shift) < choice.0 - noise {
                    let swapped = ends + change(jobs, totals, first + 1, last, shift);
                    if swapped < choice.0 - noise {
                        choice = (swapped, first, Move::Swap);
                    }
                }
            }
            best[last + 1] = choice;
        }

        let mut count = self.jobs.len();
        while count > 0 {
            let (_, first, last_move) = best[count];
            match last_move {
                Move::Keep => {}
                Move::Swap => self.jobs.swap(first, count - 1),
                Move::FirstToEnd => self.jobs[first..count].rotate_left(1),
                Move::LastToFront => self.jobs[first..count].rotate_right(1),
            }
            count = first;
        }
        best[self.jobs.len()].0 < 0.0
    }

    fn kick(&mut self) {
        self.kicks += 1;
        if self.kicks.is_multiple_of(PATIENCE) {
            self.jobs.clone_from(&self.best);
        }
        // Lots that are on time go into the order of their due dates, which frees the most room.
        let mut start = self.start;
        for at in 1..self.jobs.len() {
            let a = self.jobs[at - 1];
            let b = self.jobs[at];
            if start + a.minutes + b.minutes <= b.charge.from && a.charge.from > b.charge.from {
                self.jobs.swap(at - 1, at);
            }
            start += self.jobs[at - 1].minutes;
        }
        let count = self.jobs.len();
        for _ in 0..self.rng.between(LEAST_SWAPS, MOST_SWAPS) {
            self.jobs.swap(self.rng.below(count), self.rng.below(count));
        }
    }
}

impl Engine for Dynasearch<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        for _ in 0..=STEP / (20 + self.jobs.len().pow(2)) {
            if self.improve() {
                continue;
            }
            let cost = self.sum_up();
            if cost < self.best_cost {
                held.suggest(self.shop.plan(&[self.jobs.iter().map(|job| job.lot).collect()]));
                self.kicks = 0;
            }
            if cost <= self.best_cost {
                self.best.clone_from(&self.jobs);
                self.best_cost = cost;
            }
            self.kick();
        }
    }

    fn share(&self) -> f64 {
        1.0
    }
}
