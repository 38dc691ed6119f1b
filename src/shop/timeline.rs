//! A schedule under construction. Every time in a schedule is worked out here.

use super::claims::Claims;
use super::{ByLot, ByTask, ByTeam, Mode, Operation, Shop, Slot, Status, TaskId, TeamState};
use crate::search::later;

/// How often a start may be put off for its batches. Each delay changes the experience, and so the pace.
const MOST_DELAYS: usize = 8;

/// Tasks are added one at a time, each after those that it waits for.
#[derive(Clone)]
pub struct Timeline<'a> {
    pub shop: &'a Shop,
    pub teams: ByTeam<TeamState>,

    pub operations: ByTask<Option<Operation>>,
    /// None where resources and stock are left out.
    pub claims: Option<Claims>,
}

impl Shop {
    /// Empty, and with no regard for resources and stock.
    pub(super) fn timeline(&self) -> Timeline<'_> {
        let operations = vec![None; self.tasks.len()].into();
        Timeline { shop: self, teams: self.states.clone(), operations, claims: None }
    }

    pub(super) fn timeline_with_claims(&self) -> Timeline<'_> {
        Timeline { claims: self.has_claims().then(|| Claims::new(self)), ..self.timeline() }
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
            let wait = shop.tasks[before.task].wait;
            let handed_on = match shop.batch_between(before.task, task) {
                None => before.end + wait,
                Some(_) if shop.is_pooled(before.task, task) => self.first_from_pool(before.task, task),
                Some(_) if shop.waiting_between(before.task, task) > 0.0 => continue,
                Some(batch) => shop.moment_made(before, batch) + wait,
            };
            arrival = later(arrival, handed_on);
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
        let hours = &shop.teams[mode.team];
        let claimed = self.claims.as_ref().map(|claims| hours.worked_by(claims.ready(shop, task, mode)));
        let from = |not_before: f64| team.operation(shop, (task, mode), arrival, not_before, scale);
        let mut operation = from(claimed.unwrap_or(f64::NEG_INFINITY));
        if self.feeders(task).next().is_none() {
            return operation;
        }
        for _ in 0..MOST_DELAYS {
            let needed = self.unbroken_start(&operation, mode);
            if needed <= hours.worked_by(operation.start) + 1e-7 {
                return operation;
            }
            operation = from(needed);
        }
        let whole_lot =
            self.feeders(task).map(|feeder| feeder.end + shop.tasks[feeder.task].wait).fold(f64::MIN, later);
        from(hours.worked_by(later(whole_lot, operation.start)))
    }

    /// The operations that hand the task batches.
    #[inline]
    fn feeders(&self, task: TaskId) -> impl Iterator<Item = &Operation> {
        self.before(task).filter(move |before| self.shop.batch_between(before.task, task).is_some())
    }

    /// The first worked minute of its team from which an operation would not run dry.
    pub fn unbroken_start(&self, fed: &Operation, mode: &Mode) -> f64 {
        let start_for = |feeder: &Operation| match self.shop.is_pooled(feeder.task, fed.task) {
            true => self.unbroken_from_pool(feeder.task, fed, mode),
            false => self.shop.unbroken_start(feeder, fed, mode),
        };
        self.feeders(fed.task).map(start_for).fold(f64::MIN, later)
    }

    #[inline]
    pub fn add(&mut self, mut operation: Operation) {
        if self.shop.slot(operation.task) != Slot::Free {
            operation.status = Status::Pinned;
        }
        self.teams[operation.team].take(self.shop, &operation);
        if let Some(claims) = &mut self.claims {
            claims.add(self.shop, &operation);
        }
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
