//! The engines that cannot split a step, at work on the shop as the best plan has split it.

use super::{Best, Engine, Incumbent};
use crate::search::Search;
use crate::shop::compact::Numbering;
use crate::shop::{Plan, Relaxation};

/// The fewest steps on one set of splits. Later rounds are half as long as all before them, since each shop stays in memory.
const FIRST_ROUND: u32 = 20;

pub struct Following<'a> {
    whole: &'a Relaxation<'a>,
    /// None until its first step. Its shop is a compact one.
    inner: Option<(Best<'a>, Numbering)>,
    /// With the divisions that the inner shop has.
    template: Plan,
    steps: u32,
    /// The step from which it may take other splits on.
    next_round: u32,
    /// The revision of the best plan after its last step.
    seen: u64,
    seed: u64,
}

impl<'a> Following<'a> {
    pub fn new(whole: &'a Relaxation<'a>, seed: u64) -> Self {
        Self { whole, inner: None, template: Plan::default(), steps: 0, next_round: 0, seen: 0, seed }
    }

    fn follow(&mut self, held: &Incumbent) {
        let split = self.whole.shop.split_like(&held.plan);
        let numbering = Numbering::of(&split);
        let compact = self.whole.beside(split.compact().into_owned());
        let start = numbering.compact_plan(&held.plan);
        let inner = Best::without_rules(compact, start, !self.seed ^ u64::from(self.steps));
        self.inner = Some((Best { wants_bound: false, ..inner }, numbering));
        self.template = Plan { divisions: held.plan.divisions.clone(), ..Plan::default() };
        self.next_round = self.steps + FIRST_ROUND.max(self.steps / 2);
    }
}

impl Engine for Following<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let has_same_splits = held.plan.divisions == self.template.divisions;
        if self.inner.is_none() || (!has_same_splits && self.steps >= self.next_round) {
            self.follow(held);
        }
        let Some((inner, numbering)) = &mut self.inner else { return };
        if has_same_splits && held.revision != self.seen {
            inner.held.offer(&numbering.compact_plan(&held.plan));
        }
        self.steps += 1;
        let before = inner.revision();
        if !inner.finished() {
            inner.step();
        }
        if inner.revision() != before {
            held.consider(Plan { divisions: self.template.divisions.clone(), ..numbering.full_plan(inner.plan()) });
        }
        self.seen = held.revision;
    }

    fn share(&self) -> f64 {
        1.0
    }
}
