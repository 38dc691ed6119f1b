//! Forward and backward passes, for the makespan of flow shops with teams side by side and no setups.
//!
//! A pass takes each stage's lots in the order that the opposite pass left, and gives each the team that ends it soonest.
//! That closes gaps, and shares the work out afresh, which moves of single tasks do only slowly. Annealing runs on top:
//! a lot takes another's turn at every stage, and two passes repair the plan.

use super::cooling::{Cooling, CoolingSchedule, mostly_small};
use super::flow_shop::{FlowShop, Queues};
use super::{Engine, Incumbent, STEP};
use crate::search::{Rng, earlier, later};
use crate::shop::Goal;

const MOST_LOTS: usize = 2000;
/// How far from either end of the plan a lot counts as one of those that decide how soon the shop fills and empties.
const END_REACH: usize = 32;
/// How far, at most, the backward pass goes from the order of the turns towards first come, first served.
const MOST_EAGERNESS: f64 = 0.3;
/// The weight of the teams' mean end in the cost, which shows progress while the last end stays the same.
const MEAN_WEIGHT: f64 = 0.3;
/// Of teams that end a lot equally soon, this prefers the one that is idle least.
const SNUGNESS: f64 = 1e-9;
/// How far ahead of another a moved lot takes its turn, in mean operations.
const HEAD_START: f64 = 0.01;
/// Its share of the steps: nearly all, where it applies.
const LEADING_SHARE: f64 = 20.0;

/// The lots of one stage, and each lot's turn: the lowest goes first in the next pass.
#[derive(Clone)]
struct Stage {
    order: Vec<usize>,
    turns: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Backward,
}

pub struct Justify<'a> {
    shop: &'a FlowShop<'a>,
    /// After a forward pass.
    stages: Vec<Stage>,
    cost: f64,
    trial: Vec<Stage>,
    /// Of the latest pass: when each lot and team ends, and the teams' lots.
    lot_ends: Vec<f64>,
    team_ends: Vec<f64>,
    queues: Queues,
    least_makespan: f64,
    mean_minutes: f64,
    cooling: Cooling,
    rng: Rng,
}

impl<'a> Justify<'a> {
    pub fn new(shop: &'a FlowShop<'a>, seed: u64) -> Option<Self> {
        let lots = shop.open_lots();
        let has_choices = shop.stages.len() > 1 && shop.teams.len() > shop.stages.len();
        if shop.goal != Goal::Makespan || shop.has_setups() || !has_choices || !(2..=MOST_LOTS).contains(&lots.len()) {
            return None;
        }
        let stage = |stage: usize| Stage {
            order: lots.iter().copied().filter(|&lot| shop.visits(lot, stage)).collect(),
            turns: vec![0.0; shop.lots.len()],
        };
        let stages: Vec<_> = (0..shop.stages.len()).map(stage).collect();
        let minutes = |stage: usize| lots.iter().map(|&lot| shop.fastest(lot, stage)).sum::<f64>();
        let schedule = CoolingSchedule {
            shortest_round: 20.0,
            longest_round: 5000.0,
            final_temperature: 0.012,
            highest_temperature: 0.1,
            recovery_round: 1000.0,
        };
        Some(Self {
            shop,
            cost: 0.0,
            trial: stages.clone(),
            lot_ends: vec![0.0; shop.lots.len()],
            team_ends: vec![0.0; shop.teams.len()],
            queues: vec![Vec::new(); shop.teams.len()],
            least_makespan: f64::INFINITY,
            mean_minutes: (0..stages.len()).map(minutes).sum::<f64>() / (lots.len() * stages.len()) as f64,
            stages,
            cooling: Cooling::new(schedule, lots.len()),
            rng: Rng::new(seed),
        })
    }

    fn start_round(&mut self, held: &Incumbent) {
        for (stage, starts) in self.trial.iter_mut().zip(self.shop.starts(&held.plan)) {
            stage.turns = starts.into_iter().map(Option::unwrap_or_default).collect();
        }
        self.pass(Direction::Forward, 0.0);
        self.cost = self.cost_of_pass();
        self.stages.clone_from(&self.trial);
        self.cooling.start(self.mean_minutes, &mut self.rng);
    }

    /// Plans the trial's lots by their turns, and leaves the turns for the opposite pass.
    fn pass(&mut self, direction: Direction, eagerness: f64) {
        let shop = self.shop;
        let is_forward = direction == Direction::Forward;
        for (end, lot) in self.lot_ends.iter_mut().zip(&shop.lots) {
            *end = if is_forward { lot.ready } else { 0.0 };
        }
        for (end, team) in self.team_ends.iter_mut().zip(&shop.teams) {
            *end = if is_forward { team.free } else { 0.0 };
        }
        self.queues.iter_mut().for_each(Vec::clear);
        for passed in 0..shop.stages.len() {
            let index = if is_forward { passed } else { shop.stages.len() - 1 - passed };
            let teams = shop.stages[index].clone();
            let Stage { order, turns } = &mut self.trial[index];
            turns.iter_mut().zip(&self.lot_ends).for_each(|(turn, arrival)| *turn += eagerness * (arrival - *turn));
            sort_nearly_sorted(order, turns);
            let team_ends = &mut self.team_ends[teams.clone()];
            for &lot in order.iter() {
                let (team, end) = soonest(team_ends, &shop.times(lot)[teams.clone()], self.lot_ends[lot]);
                team_ends[team] = end;
                self.lot_ends[lot] = end;
                turns[lot] = -end;
                if is_forward {
                    self.queues[teams.start + team].push(lot);
                }
            }
            order.reverse();
        }
        let makespan = self.makespan();
        self.trial.iter_mut().flat_map(|stage| &mut stage.turns).for_each(|turn| *turn += makespan);
    }

    fn makespan(&self) -> f64 {
        self.team_ends.iter().copied().fold(0.0, later)
    }

    fn cost_of_pass(&self) -> f64 {
        let last_stage = &self.team_ends[self.shop.stages[self.shop.stages.len() - 1].clone()];
        let mean_end = last_stage.iter().sum::<f64>() / last_stage.len() as f64;
        (1.0 - MEAN_WEIGHT) * self.makespan() + MEAN_WEIGHT * mean_end
    }

    /// Two lots of one stage: near one another, or one of them near an end of the plan.
    fn draw_pair(&mut self) -> Option<[usize; 2]> {
        let rng = &mut self.rng;
        let order = &self.stages[rng.below(self.stages.len())].order;
        let last = order.len().checked_sub(1).filter(|&last| last > 0)?;
        let mut places = if rng.chance(0.5) {
            let from_end = mostly_small(rng, order.len().min(END_REACH)) - 1;
            [if rng.chance(0.5) { from_end } else { last - from_end }, rng.below(order.len())]
        } else {
            let distance = mostly_small(rng, last);
            let first = rng.below(order.len() - distance);
            [first, first + distance]
        };
        rng.shuffle(&mut places);
        Some(places.map(|place| order[place]))
    }

    fn try_move(&mut self) {
        let Some([lot, other]) = self.draw_pair() else { return };
        let is_swap = self.rng.chance(0.5);
        for (trial, stage) in self.trial.iter_mut().zip(&self.stages) {
            trial.order.copy_from_slice(&stage.order);
            trial.turns.copy_from_slice(&stage.turns);
            trial.turns[lot] = stage.turns[other] - HEAD_START * self.mean_minutes;
            if is_swap {
                trial.turns[other] = stage.turns[lot];
            }
        }
        let eagerness = MOST_EAGERNESS * self.rng.unit();
        self.pass(Direction::Backward, eagerness);
        self.pass(Direction::Forward, 0.0);
        let cost = self.cost_of_pass();
        if cost <= self.cost + self.cooling.allowance(&mut self.rng) {
            self.cost = cost;
            std::mem::swap(&mut self.stages, &mut self.trial);
        }
    }
}

/// The team that ends a lot first, and that end.
#[inline]
fn soonest(team_ends: &[f64], minutes: &[f64], arrival: f64) -> (usize, f64) {
    let mut chosen = 0;
    let mut least = f64::INFINITY;
    for (team, (&free, minutes)) in team_ends.iter().zip(minutes).enumerate() {
        let measure = later(free, arrival) + minutes - SNUGNESS * free;
        chosen = std::hint::select_unpredictable(measure < least, team, chosen);
        least = earlier(measure, least);
    }
    (chosen, later(team_ends[chosen], arrival) + minutes[chosen])
}

/// By insertion, which is the quickest way when each lot is within a few places of its own.
#[inline]
fn sort_nearly_sorted(order: &mut [usize], turns: &[f64]) {
    for next in 1..order.len() {
        let lot = order[next];
        let mut place = next;
        while place > 0 && turns[order[place - 1]] > turns[lot] {
            order[place] = order[place - 1];
            place -= 1;
        }
        order[place] = lot;
    }
}

impl Engine for Justify<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        if self.cooling.is_over() {
            self.start_round(held);
        }
        let effort_a_move = self.shop.lots.len() * (self.shop.teams.len() + 4 * self.shop.stages.len());
        let mut found = None;
        for _ in 0..STEP.div_ceil(effort_a_move) {
            self.try_move();
            self.cooling.spend(1);
            if self.makespan() < self.least_makespan {
                self.least_makespan = self.makespan();
                found = Some(self.shop.plan(&self.queues));
            }
        }
        found.into_iter().for_each(|plan| held.suggest(plan));
    }

    fn share(&self) -> f64 {
        LEADING_SHARE
    }
}
