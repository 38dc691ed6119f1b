//! The search that a shop would have with splitting forbidden. It takes the very same steps, and gives time up only as far
//! as splits have shown a gain. So allowing them seldom costs anything.

use super::{Best, Engine, Incumbent};
use crate::search::Search;
use crate::shop::compact::Numbering;
use crate::shop::{LookAhead, Relaxation};

/// Its share of the steps against all the engines that split: with no gain from them, and with a clear one.
const SHARES: (f64, f64) = (60.0, 1.0);
/// The share of the value that is a clear gain.
const CLEAR_GAIN: f64 = 0.2;

pub struct Whole<'a> {
    /// On the compact shop.
    inner: Best<'a>,
    numbering: Numbering,
    /// The inner revision that it has last handed over.
    handed_over: Option<u64>,
    share: f64,
}

impl<'a> Whole<'a> {
    pub fn new(relaxation: &'a Relaxation<'a>, held: &Incumbent, look_ahead: LookAhead, seed: u64) -> Self {
        let shop = relaxation.shop;
        let numbering = Numbering::of(shop);
        let start = match held.plan.divisions.is_empty() {
            true => numbering.compact_plan(&held.plan),
            false => numbering.compact_plan(&held.plan.rejoined(shop).mended(shop)),
        };
        let inner = Best::without_rules(relaxation.compact(), start, seed).with_rules(look_ahead);
        Self { inner: Best { wants_bound: false, ..inner }, numbering, handed_over: None, share: SHARES.0 }
    }

    pub fn try_rules(&mut self, has_time: &dyn Fn() -> bool, held: &mut Incumbent) {
        self.inner.try_rules(has_time);
        self.hand_over(held);
    }

    fn hand_over(&mut self, held: &mut Incumbent) {
        let own = &self.inner.held;
        if self.handed_over.replace(own.revision) != Some(own.revision) {
            held.consider_scored(self.numbering.full_plan(&own.plan), own.score);
        }
    }
}

impl Engine for Whole<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.inner.step();
        self.hand_over(held);
        let own = self.inner.held.score.value;
        let gain = if own > 0.0 { 1.0 - held.score.value / own } else { 0.0 };
        let clearness = (gain / CLEAR_GAIN).clamp(0.0, 1.0);
        self.share = 1.0 / ((1.0 - clearness) / SHARES.0 + clearness / SHARES.1);
    }

    fn share(&self) -> f64 {
        if self.inner.finished() { 0.0 } else { self.share }
    }
}
