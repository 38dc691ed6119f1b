//! The engines for plain shops, at work on one that is not.

use super::list::relisted;
use super::{Best, Engine, Incumbent};
use crate::search::Search;
use crate::shop::{Plan, Relaxation};

/// The steps on one shop. Later rounds are half as long as all before them, since each shop stays in memory.
const FIRST_ROUND: u32 = 40;
/// A plan is handed over after a step for each so many tasks, which keeps the handovers to a small part of the time.
const TASKS_A_STEP: usize = 400;
/// Its share of the steps while its plans are of use, and how far that sinks while they are not.
const FULL_SHARE: f64 = 3.0;
const LEAST_SHARE: f64 = 0.1;
const DECAY: f64 = 0.985;

pub struct Plain<'a> {
    whole: &'a Relaxation<'a>,
    inner: Best<'a>,
    /// With the divisions that the inner shop has.
    template: Plan,
    /// When it next takes on the splits and the reservations of the best plan. None if it keeps every step whole.
    next_round: Option<u32>,
    steps: u32,
    handed_over: u64,
    share: f64,
}

impl<'a> Plain<'a> {
    /// It splits nothing, and reserves stock for the most urgent lots.
    pub fn whole(whole: &'a Relaxation<'a>, held: &Incumbent, seed: u64) -> Self {
        let plain = whole.plain();
        let start = held.plan.rejoined(plain.shop).mended(plain.shop);
        let wants_policies = whole.shop.is_plain_but_for_splits();
        let wants_bound = whole.shop.is_relaxed_by(plain.shop);
        let inner = Best { wants_policies, wants_bound, ..Best::without_rules(plain, start, seed) };
        Self { whole, inner, template: Plan::default(), next_round: None, steps: 0, handed_over: 0, share: FULL_SHARE }
    }

    /// None if that would be the same.
    pub fn following(whole: &'a Relaxation<'a>, held: &Incumbent, seed: u64) -> Option<Self> {
        let has_choices = !whole.shop.supplies.is_empty() || whole.shop.divisible_tasks().next().is_some();
        has_choices.then(|| Self { next_round: Some(1), ..Self::whole(whole, held, !seed) })
    }

    fn follow(&mut self, held: &Incumbent) {
        let plain = self.whole.beside(self.whole.shop.plain_like(&held.plan));
        let inner = Best::without_rules(plain, Plan::of(held.plan.queues.clone()), self.inner.seed.wrapping_add(1));
        self.inner = Best { wants_bound: false, ..inner };
        self.template = Plan { divisions: held.plan.divisions.clone(), ..Plan::default() };
        self.handed_over = 0;
        self.share = FULL_SHARE;
    }

    fn hand_over(&mut self, held: &mut Incumbent) {
        self.handed_over = self.inner.revision();
        let plan = Plan { queues: self.inner.plan().queues.clone(), ..self.template.clone() };
        let plan = relisted(self.whole.shop, self.inner.shop, &plan);
        let before = held.score;
        held.consider(plan);
        if held.score.beats(before) {
            self.share = FULL_SHARE;
        }
        if self.whole.shop.is_relaxed_by(self.inner.shop) {
            held.raise(self.inner.bound());
        }
    }
}

impl Engine for Plain<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.steps += 1;
        if self.next_round == Some(self.steps) {
            self.follow(held);
            self.next_round = Some(self.steps + FIRST_ROUND.max(self.steps / 2));
        }
        if !self.inner.finished() {
            self.inner.step();
        }
        // Where only splits are new, its whole plans are real ones, and may yet overtake those with splits.
        if self.next_round.is_some() || !self.whole.shop.is_plain_but_for_splits() {
            self.share = (self.share * DECAY).max(LEAST_SHARE);
        }
        let is_due = (self.steps as usize).is_multiple_of(self.whole.shop.tasks.len().div_ceil(TASKS_A_STEP));
        if self.inner.revision() != self.handed_over && (is_due || self.inner.finished()) {
            self.hand_over(held);
        }
    }

    fn share(&self) -> f64 {
        let is_done = self.steps > 0 && self.inner.finished() && self.next_round.is_none();
        if is_done { 0.0 } else { self.share }
    }
}
