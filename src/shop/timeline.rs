//! A schedule under construction. Every time in a schedule is worked out here.

use super::{ByLot, ByTask, ByTeam, Mode, Operation, Shop, Slot, Status, TaskId, TeamState};
use crate::search::later;

/// How often a start may be put off for its batches. Each delay changes the experience, and so the pace.
const MOST_DELAYS: usize = 8;

/// Tasks are added one at a time, each after those that it waits for.
#[derive(Clone)]
pub struct Timeline<'a> {
    pub shop: &'a Shop,
    pub teams: ByTeam<TeamState>,
    /// The past's too.
    pub operations: ByTask<Option<Operation>>,
}

impl Shop {
    /// With the past alone.
    pub(super) fn timeline(&self) -> Timeline<'_> {
        let mut operations: ByTask<_> = vec![None; self.tasks.len()].into();
        self.past.iter().flatten().for_each(|operation| operations[operation.task] = Some(*operation));
        Timeline { shop: self, teams: self.states.clone(), operations }
    }
}

impl Timeline<'_> {
    /// When the task is released and has something from each of those timed so far that it waits for: the first batch,
    /// or else the whole lot.
    #[inline]
    pub fn arrival(&self, task: TaskId) -> f64 {
        let shop = self.shop;
        let mut arrival = shop.releases[task];
        for before in self.before(task) {
            let handed_on = match shop.batch_between(before.task, task) {
                Some(batch) => shop.moment_made(before, batch),
                None => before.end,
            };
            arrival = later(arrival, handed_on + shop.tasks[before.task].wait);
        }
        arrival
    }

    #[inline]
    pub fn before(&self, task: TaskId) -> impl Iterator<Item = &Operation> {
        self.shop.tasks[task].after.iter().filter_map(|&before| self.operations[before].as_ref())
    }

    /// The operation if the mode's team did the task next.
    #[inline]
    pub fn operation(&self, task: TaskId, mode: &Mode) -> Operation {
        self.operation_after(&self.teams[mode.team], task, mode, 1.0)
    }

    /// The same from any state of the team, and with the time scaled by a factor.
    #[inline]
    pub fn operation_after(&self, team: &TeamState, task: TaskId, mode: &Mode, scale: f64) -> Operation {
        let shop = self.shop;
        let arrival = self.arrival(task);
        let from = |not_before: f64| team.operation(shop, (task, mode), arrival, not_before, scale);
        let mut operation = from(f64::NEG_INFINITY);
        let feeders = || self.before(task).filter(|before| shop.batch_between(before.task, task).is_some());
        if feeders().next().is_none() {
            return operation;
        }
        let hours = &shop.teams[mode.team];
        for _ in 0..MOST_DELAYS {
            let needed = feeders().map(|feeder| shop.unbroken_start(feeder, &operation, mode)).fold(f64::MIN, later);
            if needed <= hours.worked_by(operation.start) + 1e-7 {
                return operation;
            }
            operation = from(needed);
        }
        let whole_lot = feeders().map(|feeder| feeder.end + shop.tasks[feeder.task].wait).fold(f64::MIN, later);
        from(hours.worked_by(whole_lot))
    }

    #[inline]
    pub fn add(&mut self, mut operation: Operation) {
        if self.shop.slot(operation.task) != Slot::Free {
            operation.status = Status::Pinned;
        }
        self.teams[operation.team].take(self.shop, &operation);
        self.operations[operation.task] = Some(operation);
    }

    /// The task's operation on the team where it ends soonest, with no forbidden changeover if that can be.
    pub fn soonest(&self, task: TaskId) -> Option<Operation> {
        let shop = self.shop;
        let offers = shop.choices(task).iter().map(|mode| {
            let is_forbidden = shop.is_forbidden(mode, self.teams[mode.team].last, shop.tasks[task].lot);
            (is_forbidden, self.operation(task, mode))
        });
        offers.min_by(|a, b| a.0.cmp(&b.0).then(a.1.end.total_cmp(&b.1.end))).map(|offer| offer.1)
    }

    /// When each lot's last operation so far ends.
    pub fn completions(&self) -> ByLot<f64> {
        let mut completions: ByLot<_> = self.shop.lots.iter().map(|lot| lot.release).collect();
        for operation in self.operations.iter().flatten() {
            completions[operation.lot] = later(completions[operation.lot], operation.end);
        }
        completions
    }
}
