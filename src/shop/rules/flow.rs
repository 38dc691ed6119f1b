//! MM-FT1 to MM-FT4 of Morais and Moccellin, for stages of parallel teams with setups.

use crate::shop::{ByLot, Goal, LotId, Method, Plan, Shop};
use crate::sort::Sorting;

pub fn plan(shop: &Shop, method: Method) -> Plan {
    let sign = if matches!(method, Method::MmFt1 | Method::MmFt3) { 1.0 } else { -1.0 };
    let order = sorted_by(shop, |lot| sign * shop.work_left(lot));
    list_schedule(shop, order, matches!(method, Method::MmFt1 | Method::MmFt2))
}

/// The same scheme, from an order that suits the goal.
pub fn quick_plan(shop: &Shop) -> Plan {
    let ready = shop.timeline().completions();
    let order = sorted_by(shop, |lot| match shop.objective.goal {
        Goal::Makespan if ready[lot] > 0.0 => ready[lot],
        Goal::Makespan => -shop.work_left(lot),
        Goal::TotalCompletion | Goal::MeanFlow => ready[lot] + shop.work_left(lot),
        Goal::WeightedTardiness | Goal::LateLots => shop.lots[lot].due.unwrap_or(f64::MAX).max(ready[lot]),
    });
    list_schedule(shop, order, true)
}

/// Puts each lot in turn on the team where it ends soonest, stage by stage. With `by_arrival`, later stages take the
/// lots as they arrive.
fn list_schedule(shop: &Shop, mut order: Vec<LotId>, by_arrival: bool) -> Plan {
    let mut plan = Plan::empty(shop);
    let mut timeline = shop.timeline();
    let mut arrivals = timeline.completions();
    for (stage, tasks) in shop.tasks_by_group().into_iter().enumerate() {
        let mut task_of: ByLot<_> = vec![None; shop.lots.len()].into();
        for task in tasks {
            task_of[shop.tasks[task].lot] = Some(task);
            arrivals[shop.tasks[task].lot] = timeline.arrival(task);
        }
        if by_arrival && stage > 0 {
            order.sort_rising(|&at| arrivals[at]);
        }
        for task in order.iter().filter_map(|&lot| task_of[lot]) {
            plan.append_soonest(&mut timeline, task);
            timeline.operations[task].inspect(|operation| arrivals[operation.lot] = operation.end);
        }
    }
    plan.made_lawful(shop)
}

fn sorted_by(shop: &Shop, key: impl Fn(LotId) -> f64) -> Vec<LotId> {
    let mut keyed: Vec<_> = shop.lots.keys().map(|lot| (key(lot), lot)).collect();
    keyed.sort_rising(|entry| entry.0);
    keyed.into_iter().map(|(_, lot)| lot).collect()
}
