//! Starts a plan's work as late as its due dates allow, in the same queues.

use std::collections::VecDeque;

use super::{ByLot, ByResource, ByTask, ByTeam, Goal, LotId, Operation, Plan, Schedule, Shop, Slot, TaskId, Timeline};
use crate::sort::Sorting;

/// Minutes below which a difference is a rounding error.
const ROUNDING: f64 = 1e-7;
/// How often the span in which the latest start lies is halved, where batches decide it.
const HALVINGS: u32 = 40;
/// Delays change what teams remember. If a lot then ends too late, these shares of the delays are tried in turn.
const SHARES: [f64; 6] = [1.0, 0.99, 0.95, 0.8, 0.5, 0.25];

impl Shop {
    /// The shop whose best plans end lots a margin before they are due.
    pub fn aiming_early(&self, margin: f64) -> Shop {
        let mut shop = self.clone();
        shop.lots.iter_mut().for_each(|lot| lot.due = lot.due.map(|due| due - margin));
        shop.objective.goal = Goal::WeightedTardiness;
        shop
    }
}

impl Schedule {
    /// The plan's schedule, with each lot ending `margin` minutes before it is due, or as little sooner as can be. Pinned
    /// work stays where it is, and so do lots that have no due date or cannot end that soon.
    pub fn just_in_time(shop: &Shop, plan: &Plan, margin: f64) -> Self {
        let shop = &*shop.divided(plan);
        let (early, _) = plan.timed(shop, |_| 1.0);
        let soonest = Self::from_timeline(&early, plan);
        let deadline =
            |lot: LotId| shop.lots[lot].due.map(|due| due - margin).filter(|&end| end > soonest.completions[lot]);
        let deadlines: ByLot<_> = shop.lots.keys().map(deadline).collect();
        let order = early.in_turn(plan);
        let late = latest(&early, &order, &deadlines);

        let mut in_that_order = plan.clone();
        in_that_order.set_turns(shop, order.iter().map(|operation| operation.task));
        let mut held_back = shop.clone();
        for share in SHARES {
            for operation in &order {
                let Some(late) = late.operations[operation.task] else { continue };
                let delay = needed_by(shop, &late) - needed_by(shop, operation);
                let release = needed_by(shop, &late) - (1.0 - share) * delay;
                held_back.releases[operation.task] = shop.releases[operation.task].max(release);
            }
            let schedule = Self::from_timeline(&in_that_order.timed(&held_back, |_| 1.0).0, plan);
            let is_in_time =
                |lot: LotId| schedule.completions[lot] <= deadlines[lot].unwrap_or(soonest.completions[lot]) + ROUNDING;
            if shop.lots.keys().all(is_in_time) {
                return Self { turns: soonest.turns, ..schedule };
            }
        }
        soonest
    }
}

/// From the last operation back, each moves up to what follows it on its team, its route and its resources.
fn latest<'a>(early: &Timeline<'a>, order: &[Operation], deadlines: &ByLot<Option<f64>>) -> Timeline<'a> {
    let shop = early.shop;
    let next_holders = next_holders(shop, order);
    let mut timeline = early.clone();
    let mut team_needed: ByTeam<_> = vec![f64::INFINITY; shop.teams.len()].into();
    for operation in order.iter().rev() {
        let task = operation.task;
        if let Some(deadline) = deadlines[operation.lot].filter(|_| shop.slot(task) == Slot::Free) {
            let holders = next_holders[task].iter().filter_map(|&next| timeline.operations[next]);
            let limit = holders.map(|next| next.start).fold(deadline.min(team_needed[operation.team]), f64::min);
            delay_up_to(&mut timeline, operation, limit);
        }
        team_needed[operation.team] = timeline.operations[task].map_or(0.0, |late| late.setup_start);
    }
    timeline
}

/// For each task, those that take over the units that it holds. Each takes the unit that has been free longest.
fn next_holders(shop: &Shop, order: &[Operation]) -> ByTask<Vec<TaskId>> {
    let mut next: ByTask<_> = vec![Vec::new(); shop.tasks.len()].into();
    let mut holders: ByResource<VecDeque<Operation>> = vec![VecDeque::new(); shop.resources.len()].into();
    let mut by_start: Vec<_> = order.iter().collect();
    by_start.sort_rising(|operation| operation.start);
    for operation in by_start {
        for &resource in shop.held_by(operation) {
            let holders = &mut holders[resource];
            if holders.len() >= shop.resources[resource] as usize
                && let Some(before) = holders.pop_front()
            {
                next[before.task].push(operation.task);
            }
            holders.insert(holders.partition_point(|other| other.end <= operation.end), *operation);
        }
    }
    next
}

/// Moves an operation as far as it can go without ending after the limit or holding up its followers.
fn delay_up_to(timeline: &mut Timeline, operation: &Operation, mut limit: f64) {
    let shop = timeline.shop;
    let task = operation.task;
    let hours = &shop.teams[operation.team];
    let followers: Vec<_> = shop.followers[task].iter().filter_map(|&next| timeline.operations[next]).collect();
    for next in followers.iter().filter(|next| shop.batch_between(task, next.task).is_none()) {
        limit = limit.min(needed_by(shop, next) - shop.tasks[task].wait);
    }
    // The team may have forgotten all by then.
    let worked = shop.tasks[task].mode(operation.team).map_or(0.0, |mode| mode.minutes).max(operation.worked);
    let earliest = hours.worked_by(operation.start);
    let feeds_in_time = |timeline: &mut Timeline, begins: f64| {
        let start = hours.start_at(begins);
        let setup_start = hours.start_at(begins - operation.setup);
        let end = hours.end_at(begins + worked).max(start);
        timeline.operations[task] = Some(Operation { setup_start, start, end, worked, ..*operation });
        end <= limit + ROUNDING && followers.iter().all(|next| is_fed(timeline, next))
    };
    let mut high = hours.worked_by(limit) - worked;
    if high > earliest + ROUNDING && feeds_in_time(timeline, high) {
        return;
    }
    let mut low = earliest;
    for _ in 0..if high > earliest + ROUNDING { HALVINGS } else { 0 } {
        let middle = (low + high) / 2.0;
        if feeds_in_time(timeline, middle) { low = middle } else { high = middle }
    }
    if low == earliest || !feeds_in_time(timeline, low) {
        timeline.operations[task] = Some(*operation);
    }
}

/// When an operation must have its lot.
fn needed_by(shop: &Shop, operation: &Operation) -> f64 {
    if shop.setups_ahead { operation.start } else { operation.setup_start }
}

fn is_fed(timeline: &Timeline, operation: &Operation) -> bool {
    let shop = timeline.shop;
    let begins = shop.teams[operation.team].worked_by(operation.start);
    let is_unbroken = |mode| timeline.unbroken_start(operation, mode) <= begins + ROUNDING / 100.0;
    timeline.arrival(operation.task) <= needed_by(shop, operation) + ROUNDING / 100.0
        && shop.tasks[operation.task].mode(operation.team).is_none_or(is_unbroken)
}
