//! Among plans of one value, finds the one that a planner would choose.
//!
//! Makespan and tardiness do not care when most lots end, so a search leaves those anywhere. This descent makes every
//! move that adds nothing to the value and lowers the minutes of setup plus the lots' mean end.

use super::anneal::{Anneal, Move, QueuePenalties};
use super::graph::Graph;
use super::list::ListTidy;
use super::{Engine, Incumbent, STEP};
use crate::search::Rng;
use crate::shop::{Goal, Plan, Score, Shop, TaskId};

const MOST_STEPS: u64 = 40;
/// It has finished after so many tries in vain for each task.
const PATIENCE: usize = 60;
/// Minutes below which a change is a rounding error.
const ROUNDING: f64 = 1e-7;

/// The other goals count every lot's end already.
pub fn needs_tidying(shop: &Shop) -> bool {
    !matches!(shop.objective.goal, Goal::TotalCompletion | Goal::MeanFlow) || shop.has_parts()
}

/// The plan with the splits that a short search adds to it. A long search has little time for them where they gain
/// little, and its best plan may be too new to have any.
pub fn with_last_splits(shop: &Shop, plan: &Plan, seed: u64, has_time: &dyn Fn(u64) -> bool) -> Plan {
    if shop.divisible_tasks().next().is_none() || !has_time(0) {
        return plan.clone();
    }
    let mut held = Incumbent::new(shop, plan.clone());
    let mut anneal = Anneal::new(shop, &held, seed);
    (0..MOST_STEPS).take_while(|&steps| has_time(steps)).for_each(|_| anneal.step(&mut held));
    held.plan
}

/// A plan that the evaluator finds no worse. `has_time` is asked before each step, and is told how many there have been.
pub fn tidied(shop: &Shop, plan: &Plan, seed: u64, has_time: &dyn Fn(u64) -> bool) -> Plan {
    if !needs_tidying(shop) || !has_time(0) {
        return plan.clone();
    }
    let mut steps = 0..MOST_STEPS;
    let mut goes_on = || steps.next().is_some_and(has_time);
    let mut kept = Kept { shop, plan: plan.clone(), score: shop.score(plan) };

    // A graph cannot count late lots, and its times may be too rough to tell which splits gain nothing.
    let counts_late_lots = shop.objective.goal == Goal::LateLots;
    let is_rejoined =
        plan.divisions.is_empty() || (!counts_late_lots && kept.takes(GraphTidy::new(shop, plan, seed).rejoined(plan)));
    if counts_late_lots || !is_rejoined {
        let mut descent = ListTidy::new(shop, plan, seed);
        while (counts_late_lots || descent.has_rejoins_left()) && goes_on() {
            kept.takes(descent.step());
        }
    }
    if !counts_late_lots {
        let mut descent = None;
        while !descent.as_ref().is_some_and(GraphTidy::is_stuck) && goes_on() {
            let descent = descent.get_or_insert_with(|| GraphTidy::new(shop, &kept.plan, seed));
            if kept.takes(descent.step()) { descent.graph.sort_by_time() } else { descent.load(&kept.plan) }
        }
    }
    kept.plan
}

/// The latest plan that the evaluator has found no worse.
struct Kept<'a> {
    shop: &'a Shop,
    plan: Plan,
    score: Score,
}

impl Kept<'_> {
    fn takes(&mut self, plan: Plan) -> bool {
        let score = self.shop.score(&plan);
        let is_no_worse = !self.score.beats(score);
        if is_no_worse {
            self.plan = plan;
            self.score = score;
        }
        is_no_worse
    }
}

struct GraphTidy<'a> {
    graph: Graph<'a>,
    next: Move,
    penalties: QueuePenalties<'a>,
    tries_in_vain: usize,
    rng: Rng,
}

impl<'a> GraphTidy<'a> {
    fn new(shop: &'a Shop, plan: &Plan, seed: u64) -> Self {
        let mut tidy = Self {
            graph: Graph::new(shop, plan),
            next: Move::new(shop),
            penalties: QueuePenalties::new(shop),
            tries_in_vain: 0,
            rng: Rng::new(seed),
        };
        tidy.penalties.load(plan);
        tidy.penalties.raise_excess_price(1e18);
        tidy
    }

    fn load(&mut self, plan: &Plan) {
        self.graph.load(plan);
        self.penalties.load(plan);
    }

    fn is_stuck(&self) -> bool {
        self.tries_in_vain >= PATIENCE * self.next.task_count()
    }

    fn aim(&mut self) {
        if self.graph.shop.objective.goal == Goal::Makespan {
            self.graph.charge_from(self.graph.last_end());
        }
    }

    fn plan(&self) -> Plan {
        let mut plan = Plan::default();
        self.graph.copy_to(&mut plan);
        plan
    }

    /// The plan that it began with, less each part that gains nothing.
    fn rejoined(mut self, plan: &Plan) -> Plan {
        self.aim();
        for (&lead, shares) in &plan.divisions {
            (0..shares.len()).rev().for_each(|part| self.try_without(lead, part));
        }
        self.plan()
    }

    fn try_without(&mut self, lead: TaskId, part: usize) {
        if self.next.drop_part(&mut self.graph, lead, part).is_none() {
            return;
        }
        let splices = self.next.splices();
        let limit = ROUNDING - self.penalties.added(&mut self.graph, splices);
        if self.graph.edit_within(splices, limit).is_some() {
            self.penalties.keep(splices);
        }
    }

    fn step(&mut self) -> Plan {
        self.aim();
        self.graph.effort = 0;
        while self.graph.effort < STEP && !self.is_stuck() {
            self.tries_in_vain = if self.try_move() { 0 } else { self.tries_in_vain + 1 };
        }
        self.plan()
    }

    /// Gives whether it has made one.
    fn try_move(&mut self) -> bool {
        self.graph.effort += 25;
        if self.next.draw(&self.graph, 0.0, &mut self.rng).is_none() {
            return false;
        }
        let splices = self.next.splices();
        let added_setup: f64 = splices.iter().map(|splice| self.graph.screen(splice).setup).sum();
        if self.penalties.added(&mut self.graph, splices) > 0.0 {
            return false;
        }
        let is_free = self.graph.edit(splices, ROUNDING).is_some_and(|charged| charged <= ROUNDING);
        let mean_shift = self.graph.shift_of_lots() / self.graph.shop.lots.len() as f64;
        let is_tidier = is_free && added_setup + mean_shift < -ROUNDING;
        if is_tidier {
            self.graph.keep();
            self.penalties.keep(splices);
        } else {
            self.graph.undo(splices);
        }
        is_tidier
    }
}
