//! When each lot should begin, on one team that stands for the bottlenecks: by the ATC rule, or for makespan by
//! Johnson's.

use std::collections::BinaryHeap;

use super::loads::Loads;
use super::settings::Policy;
use crate::shop::{ByLot, Goal, LotId, Shop, Slot};
use crate::sort::sortable;

/// A lot that costs nothing however late it ends is taken to cost this, which puts it last.
const LEAST_RATE: f64 = 1e-30;
/// A lot is quick to begin if its early work is less than this share of its late work. With one step, none is.
const QUICK_TO_BEGIN: f64 = 0.999;

/// In the plant's minutes.
struct Terms {
    release: f64,
    /// Begun after this, the lot will be charged.
    latest: f64,
    /// The logarithm of its charge for each minute of load. For makespan, only the order of these counts.
    worth: f64,
}

/// In the plant's minutes. Lots with a pinned task come before all others.
pub fn wished_starts(shop: &Shop, loads: &Loads, policy: &Policy) -> ByLot<f64> {
    let terms = terms(shop, loads, policy.lead * loads.takt);
    let look_ahead = policy.look_ahead * loads.takt;
    // The index of a lot with slack rises with time, but no faster than any other's. So two heaps are enough.
    let index_at_zero = |lot: LotId| terms[lot].worth - terms[lot].latest / look_ahead;
    let mut with_slack = BinaryHeap::new();
    let mut pressing = BinaryHeap::new();
    let mut unreleased: BinaryHeap<_> = shop.lots.keys().map(|lot| (sortable(-terms[lot].release), lot)).collect();

    let mut starts: ByLot<_> = vec![0.0; shop.lots.len()].into();
    let mut now = 0.0;
    loop {
        while let Some(lot) = pop_if(&mut unreleased, |lot| terms[lot].release <= now) {
            with_slack.push((sortable(index_at_zero(lot)), lot));
        }
        while let Some(lot) = pop_if(&mut with_slack, |lot| terms[lot].latest <= now) {
            pressing.push((sortable(terms[lot].worth), lot));
        }
        let to_beat = pressing.peek().map_or(f64::NEG_INFINITY, |&(_, lot)| terms[lot].worth);
        let early = pop_if(&mut with_slack, |lot| index_at_zero(lot) + now / look_ahead > to_beat);
        if let Some(lot) = early.or_else(|| pop_if(&mut pressing, |_| true)) {
            starts[lot] = now;
            now += policy.pace * loads.of_lot[lot];
        } else if let Some(&(_, lot)) = unreleased.peek() {
            now = terms[lot].release;
        } else {
            break;
        }
    }
    for task in shop.open_tasks().filter(|&task| matches!(shop.slot(task), Slot::Pinned(_))) {
        starts[shop.tasks[task].lot] = 0.0;
    }
    starts
}

fn terms(shop: &Shop, loads: &Loads, lead: f64) -> ByLot<Terms> {
    let charges = shop.charges();
    let by_charge = |lot: LotId| libm::log(charges[lot].rate.max(LEAST_RATE) / loads.of_lot[lot]);
    let worths = match shop.objective.goal {
        Goal::Makespan => by_johnson(shop, loads),
        _ => shop.lots.keys().map(by_charge).collect(),
    };
    let terms_of = |lot: LotId| {
        let last_release = shop.route(lot).map(|task| shop.releases[task]).fold(0.0, f64::max);
        Terms {
            release: shop.plant.worked_by(last_release),
            latest: shop.plant.worked_by(charges[lot].from) - lead,
            worth: worths[lot],
        }
    };
    shop.lots.keys().map(terms_of).collect()
}

/// Highest for the lots that soon give the later steps work, and lowest for those that soon clear the shop.
fn by_johnson(shop: &Shop, loads: &Loads) -> ByLot<f64> {
    let early_and_late = |lot: LotId| {
        let steps = shop.route(lot).count() as f64;
        shop.route(lot).enumerate().fold((0.0, 0.0), |(early, late), (step, task)| {
            let along = (step as f64 + 0.5) / steps;
            let before = 1.0 - along;
            (early + before * before * loads.usual[task], late + along * along * loads.usual[task])
        })
    };
    let works: ByLot<(f64, f64)> = shop.lots.keys().map(early_and_late).collect();
    let all_early: f64 = works.iter().map(|work| work.0).sum();
    let all_late: f64 = works.iter().map(|work| work.1).sum();
    let worth = |&(early, late): &(f64, f64)| match early / all_early < QUICK_TO_BEGIN * late / all_late {
        true => 1.0 / early,
        false => -1.0 / late,
    };
    works.iter().map(worth).collect()
}

fn pop_if(heap: &mut BinaryHeap<(i64, LotId)>, is_wanted: impl Fn(LotId) -> bool) -> Option<LotId> {
    heap.peek().filter(|&&(_, lot)| is_wanted(lot))?;
    heap.pop().map(|(_, lot)| lot)
}
