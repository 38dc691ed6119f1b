//! The engines for plain shops, at work on one that is not: they are told of no resources, have stock reserved for the
//! most urgent lots, and lower tardiness in the place of late lots.

use super::list::relisted;
use super::{Best, Engine, Incumbent};
use crate::search::Search;
use crate::shop::{Relaxation, Shop};

/// A plan is handed over after a step for each so many tasks, which keeps the handovers to a small part of the time.
const TASKS_A_STEP: usize = 400;
/// Its share of the steps while its plans are of use, and how far that sinks while they are not.
const FULL_SHARE: f64 = 3.0;
const LEAST_SHARE: f64 = 0.1;
const DECAY: f64 = 0.985;

pub struct Plain<'a> {
    real: &'a Shop,
    inner: Best<'a>,
    steps: usize,
    handed_over: u64,
    share: f64,
}

impl<'a> Plain<'a> {
    pub fn new(relaxation: &'a Relaxation<'a>, held: &Incumbent, seed: u64) -> Self {
        let real = relaxation.shop;
        let plain = relaxation.plain();
        let start = held.plan.rejoined(plain.shop).mended(plain.shop);
        let inner = Best { wants_bound: real.is_relaxed_by(plain.shop), ..Best::without_rules(plain, start, seed) };
        Self { real, inner, steps: 0, handed_over: 0, share: FULL_SHARE }
    }

    fn hand_over(&mut self, held: &mut Incumbent) {
        self.handed_over = self.inner.revision();
        let before = held.score;
        held.consider(relisted(self.real, self.inner.shop, self.inner.plan()));
        if held.score.beats(before) {
            self.share = FULL_SHARE;
        }
        if self.inner.wants_bound {
            held.raise(self.inner.bound());
        }
    }
}

impl Engine for Plain<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.steps += 1;
        if !self.inner.finished() {
            self.inner.step();
        }
        let is_due = self.steps.is_multiple_of(self.real.tasks.len().div_ceil(TASKS_A_STEP));
        if self.inner.revision() != self.handed_over && (is_due || self.inner.finished()) {
            self.hand_over(held);
        }
        self.share = (self.share * DECAY).max(LEAST_SHARE);
    }

    fn share(&self) -> f64 {
        if self.steps > 0 && self.inner.finished() { 0.0 } else { self.share }
    }
}
