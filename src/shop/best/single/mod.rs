//! One team that never waits: only the order of its lots matters.

mod blocks;
mod dynasearch;
mod sequence;

pub use blocks::Blocks;
pub use dynasearch::Dynasearch;

use super::flow_shop::FlowShop;
use crate::search::later;
use crate::shop::{Charge, Goal, Plan};

/// A lot in a sequence.
#[derive(Clone, Copy, Default)]
struct Job {
    lot: usize,
    minutes: f64,
    charge: Charge,
}

/// None unless the shop has one team, no releases, and from two up to so many lots left.
fn jobs(shop: &FlowShop, plan: &Plan, most: usize) -> Option<Vec<Job>> {
    let fits = shop.teams.len() == 1 && !shop.has_releases() && (2..=most).contains(&plan.task_count());
    let queue = fits.then(|| shop.queues(plan).remove(0))?;
    let charge = |lot: usize| if shop.goal == Goal::Makespan { Charge::default() } else { shop.lots[lot].charge };
    Some(queue.iter().map(|&lot| Job { lot, minutes: shop.minutes(lot, 0), charge: charge(lot) }).collect())
}

/// Running totals over the first so many jobs of a sequence.
#[derive(Clone, Copy, Default)]
struct Totals {
    end: f64,
    cost: f64,
    /// What a minute's delay would add to the cost.
    slope: f64,
}

impl Totals {
    #[inline]
    fn then(self, job: &Job, setup: f64) -> Self {
        let end = self.end + setup + job.minutes;
        Self { end, cost: self.cost + job.charge.at(end), slope: self.slope + job.charge.slope(end) }
    }
}

/// No more than the change in cost when the jobs between two totals all shift by so much: the cost
/// is convex in the shift, and never negative.
#[inline]
fn least_change(from: &Totals, to: &Totals, shift: f64) -> f64 {
    later(shift * (to.slope - from.slope), from.cost - to.cost)
}

/// That change exactly, for the jobs in `from..to`.
#[inline]
fn change(jobs: &[Job], totals: &[Totals], from: usize, to: usize, shift: f64) -> f64 {
    let shifted = jobs[from..to].iter().zip(&totals[from + 1..=to]).map(|(job, sum)| job.charge.at(sum.end + shift));
    shifted.sum::<f64>() - (totals[to].cost - totals[from].cost)
}
