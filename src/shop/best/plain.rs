//! The engines for plain shops, at work on one that is not: they split nothing, are told of no resources, and have stock
//! reserved for the most urgent lots.

use super::list::relisted;
use super::{Best, Engine, Incumbent, rules_by_promise};
use crate::search::Search;
use crate::shop::compact::Numbering;
use crate::shop::{LookAhead, Relaxation, Shop};

/// A plan is handed over after a step for each so many tasks, which keeps the handovers to a small part of the time.
const TASKS_A_STEP: usize = 400;
/// Its share of the steps while its plans are of use, and how far that sinks while they are not.
const FULL_SHARE: f64 = 3.0;
const LEAST_SHARE: f64 = 0.1;
const DECAY: f64 = 0.985;
/// Where only splits are new, it takes the very steps that it would with splitting forbidden. It then gives time up only
/// as far as splits have shown a gain: its share is the first of these with none, and the second with a clear one.
const WHOLE_SHARES: (f64, f64) = (40.0, 2.0);
/// The share of the value that is a clear gain.
const CLEAR_GAIN: f64 = 0.08;

pub struct Plain<'a> {
    real: &'a Shop,
    plain: &'a Shop,
    /// On the compact plain shop.
    inner: Best<'a>,
    numbering: Numbering,
    steps: usize,
    handed_over: u64,
    share: f64,
}

impl<'a> Plain<'a> {
    pub fn new(relaxation: &'a Relaxation<'a>, held: &Incumbent, seed: u64) -> Self {
        let real = relaxation.shop;
        let plain = relaxation.plain_shop();
        let numbering = Numbering::of(plain);
        let start = numbering.compact_plan(&held.plan.rejoined(plain).mended(plain));
        let inner = Best::without_rules(relaxation.plain(), start, seed);
        let inner = Best { wants_bound: real.is_relaxed_by(plain), ..inner };
        Self { real, plain, inner, numbering, steps: 0, handed_over: 0, share: FULL_SHARE }
    }

    /// The search that the shop would have with splitting forbidden, with its rules and policies.
    pub fn whole(relaxation: &'a Relaxation<'a>, held: &Incumbent, look_ahead: LookAhead, seed: u64) -> Self {
        let mut whole = Self::new(relaxation, held, seed);
        whole.inner.rules = Some(rules_by_promise(whole.inner.shop, look_ahead));
        whole.inner.wants_policies = true;
        whole
    }

    pub fn try_rules(&mut self, has_time: impl Fn() -> bool, held: &mut Incumbent) {
        self.inner.try_rules(has_time);
        self.hand_over(held);
    }

    fn hand_over(&mut self, held: &mut Incumbent) {
        self.handed_over = self.inner.revision();
        let before = held.score;
        held.consider(relisted(self.real, self.plain, &self.numbering.full_plan(self.inner.plan())));
        if held.score.beats(before) {
            self.share = FULL_SHARE;
        }
        if self.inner.wants_bound {
            held.raise(self.inner.bound());
        }
    }

    fn share_beside_splits(&self, held: &Incumbent) -> f64 {
        let own = self.inner.held.score.value;
        let gain = if own > 0.0 { 1.0 - held.score.value / own } else { 0.0 };
        let clearness = (gain / CLEAR_GAIN).clamp(0.0, 1.0);
        1.0 / ((1.0 - clearness) / WHOLE_SHARES.0 + clearness / WHOLE_SHARES.1)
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
        self.share = match self.real.has_only_splits() {
            true => self.share_beside_splits(held),
            false => (self.share * DECAY).max(LEAST_SHARE),
        };
    }

    fn share(&self) -> f64 {
        if self.steps > 0 && self.inner.finished() { 0.0 } else { self.share }
    }
}
