//! Dispatches the whole shop by a policy, and tunes the policy.
//!
//! A local search moves a few tasks at a time, and on a large order book it never gets as far as giving each model a home
//! on a few teams. A policy has a handful of settings, however many lots there are.

mod bottlenecks;
mod homes;
mod loads;
mod run;
mod settings;
#[cfg(test)]
mod tests;
mod urgency;

use self::homes::Kinds;
use self::loads::Loads;
use self::run::Run;
use self::settings::{Policy, Tuner};
use super::graph::Paces;
use super::{Engine, Incumbent, STEP};
use crate::search::Rng;
use crate::shop::{Relaxation, Score, Shop};

/// Its share of the steps while it gains and keeps up with the best plan, and what is left of that after any other run.
const FULL_SHARE: f64 = 12.0;
const SHARE_KEPT: f64 = 0.94;

pub struct Policies<'a> {
    shop: &'a Shop,
    loads: Loads,
    kinds: Kinds,
    paces: Paces<'a>,
    run: Run<'a>,
    has_run: bool,
    best: Policy,
    best_score: Score,
    tuner: Tuner,
    share: f64,
    rng: Rng,
}

impl<'a> Policies<'a> {
    /// None for one stage with no carry-over, no claims and no due dates to share among teams: it has better engines.
    pub fn new(relaxation: &Relaxation<'a>, seed: u64) -> Option<Self> {
        let shop = relaxation.shop;
        let shares_due_dates = shop.teams.len() > 1 && shop.objective.goal.needs_due_dates();
        let applies = shop.has_routes() || shop.carries_over() || shop.has_claims() || shares_due_dates;
        if !applies || shop.open_tasks().next().is_none() {
            return None;
        }
        let loads = Loads::new(relaxation);
        let kinds = Kinds::new(shop, &loads);
        let work = shop.open_tasks().map(|task| loads.usual[task]).sum::<f64>() / shop.lots.len() as f64;
        let policy = Policy::first(work / loads.takt, kinds.first_lots());
        Some(Self {
            shop,
            run: Run::new(shop, &loads, &kinds, policy.clone()),
            tuner: Tuner::new(loads.most_scarcity > 0.0),
            loads,
            kinds,
            paces: Paces::new(shop),
            has_run: false,
            best: policy,
            best_score: Score::WORST,
            share: FULL_SHARE,
            rng: Rng::new(seed),
        })
    }

    pub fn has_run(&self) -> bool {
        self.has_run
    }

    fn end_run(&mut self, held: &mut Incumbent) {
        self.has_run = true;
        self.share *= SHARE_KEPT;
        let gain = self.run.outcome().filter(|(_, score)| score.beats(self.best_score));
        if let Some((plan, score)) = &gain {
            self.best = self.run.policy.clone();
            self.best_score = *score;
            if score.beats(held.score) {
                held.offer(plan);
            }
            if !held.is_far_ahead_of(*score) {
                self.share = FULL_SHARE;
            }
        }
        let policy = self.tuner.next(&self.best, gain.is_some(), &mut self.rng);
        let effort = self.run.effort;
        self.run = Run::new(self.shop, &self.loads, &self.kinds, policy);
        self.run.effort += effort;
    }
}

impl Engine for Policies<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.run.effort = 0;
        while self.run.effort < STEP && !held.proved {
            if !self.run.advance(&self.loads, &self.kinds, &self.paces) {
                self.end_run(held);
            }
        }
    }

    fn share(&self) -> f64 {
        self.share
    }
}
