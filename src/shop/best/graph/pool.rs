//! Batches between steps of which one is split, as the evaluator [pools](crate::shop::pool) them. The moments between those
//! that a node's outcome has are interpolated.

use super::paces::Stint;
use super::{Graph, Link, task_of};
use crate::search::later;

/// Of each feeder, so many batches are looked at from its first on and from its last back, and one in between.
const FIRST_BATCHES: f64 = 4.0;
const LAST_BATCHES: f64 = 2.0;
/// Batches below which a difference is a rounding error.
const ROUNDING: f64 = 1e-7;

/// When a feeder hands its batches on: the first, one in between and the last, each with its number from 0.
#[derive(Clone, Copy)]
pub struct Batches {
    pub first: f64,
    pub between: (f64, f64),
    pub last: (f64, f64),
}

impl Batches {
    /// The two that a batch lies between.
    #[inline(always)]
    fn around(self, is_early: bool) -> [(f64, f64); 2] {
        if is_early { [(0.0, self.first), self.between] } else { [self.between, self.last] }
    }

    #[inline(always)]
    fn moment_of(self, batch: f64) -> f64 {
        let [(low, from), (high, to)] = self.around(batch <= self.between.0);
        if high > low { from + (to - from) * (batch - low) / (high - low) } else { to }
    }

    #[inline(always)]
    fn count_before(self, moment: f64) -> f64 {
        let [(low, from), (high, to)] = self.around(moment <= self.between.1);
        match moment {
            _ if moment <= from => low,
            _ if moment > to => high + 1.0,
            _ => whole(low + (high - low) * (moment - from) / (to - from) + 1.0 - ROUNDING),
        }
    }

    /// Of those that are looked at, the one after a batch.
    #[inline(always)]
    fn next_after(self, batch: f64) -> f64 {
        let next = batch + 1.0;
        match next {
            _ if next < FIRST_BATCHES => next,
            _ if next <= self.between.0 => self.between.0,
            _ => later(next, self.last.0 + 1.0 - LAST_BATCHES),
        }
    }
}

impl Graph<'_> {
    /// Whether a link's batches go through a pool.
    #[inline(always)]
    pub(super) fn is_pooled(&self, link: &Link, fed: u32) -> bool {
        self.handovers[link.from as usize].is_partial || self.handovers[fed as usize].is_partial
    }

    /// The last of the feeder's handovers that the fed node needs for its first batch.
    #[inline(never)]
    pub(super) fn first_from_pool(&self, feeder: u32, fed: u32) -> f64 {
        let mut first = f64::MIN;
        self.visit_handovers(feeder, fed, |pieces, moment| {
            first = if pieces == 0.0 { moment } else { first };
            pieces == 0.0
        });
        first
    }

    /// In its team's worked minutes, the first start from which the fed node finds the feeder's batches in the pool.
    #[inline(never)]
    pub(super) fn unbroken_from_pool(&self, feeder: u32, fed: u32, stint: &Stint) -> f64 {
        let clock = self.clocks.of_team(self.nodes[fed as usize].mode.team);
        let mut start = f64::MIN;
        self.visit_handovers(feeder, fed, |pieces, moment| {
            start = later(start, clock.worked_by(moment) - stint.minutes_of_first(pieces));
            true
        });
        start
    }

    /// Tells of some of the feeder's handovers, for as long as `goes_on`: the pieces that the fed node can make without it,
    /// and its moment.
    #[inline(always)]
    fn visit_handovers(&self, feeder: u32, fed: u32, mut goes_on: impl FnMut(f64, f64) -> bool) {
        let task = task_of(feeder);
        let quantity = self.shop.step_pieces(task_of(fed)).unwrap_or(1.0);
        let size = self.shop.batch_between(task, task_of(fed)).unwrap_or(quantity);
        let batches_a_piece = self.handovers[fed as usize].pieces / (quantity * size);
        let step = self.shop.parts_of(task).next();
        let is_mate = |&other: &u32| other != feeder && self.shop.parts_of(task_of(other)).next() == step;
        let yet_to_come = |part: u32, batches: f64| later(self.handovers[part as usize].pieces - batches * size, 0.0);
        let own = self.batches_of(feeder);
        let mut batch = 0.0;
        while batch <= own.last.0 {
            let moment = own.moment_of(batch);
            let mut pooled = quantity - yet_to_come(feeder, batch);
            for mate in self.links[fed as usize].iter().map(|link| link.from).filter(is_mate) {
                pooled -= yet_to_come(mate, self.batches_of(mate).count_before(moment));
            }
            if !goes_on(size * whole(pooled * batches_a_piece + ROUNDING), moment) {
                return;
            }
            batch = own.next_after(batch);
        }
    }
}

/// Rounds a count down. Natively, `floor` is a call.
#[inline(always)]
fn whole(count: f64) -> f64 {
    f64::from(count as u32)
}
