//! How a plan's operations follow each other along their routes.

use std::cell::OnceCell;
use std::ops::Range;

use super::stock::{Peg, pegs};
use crate::report::ScheduleReport;

/// Operations go by their index in the report.
pub struct Links<'a> {
    pub report: &'a ScheduleReport,
    operation_of_task: Vec<Option<usize>>,
    pegs: OnceCell<Vec<Peg>>,
}

impl<'a> Links<'a> {
    pub fn of(report: &'a ScheduleReport) -> Self {
        let mut operation_of_task = vec![None; report.tasks.len()];
        for (index, operation) in report.operations.iter().enumerate() {
            operation_of_task[operation.task] = Some(index);
        }
        Self { report, operation_of_task, pegs: OnceCell::new() }
    }

    /// The operations that this one waits for.
    pub fn before(&self, index: usize) -> impl Iterator<Item = usize> {
        let task = &self.report.tasks[self.report.operations[index].task];
        task.after.iter().filter_map(|&task| self.operation_of_task[task])
    }

    /// When the operation's lot is there for it.
    pub fn arrival(&self, index: usize) -> f64 {
        let report = self.report;
        let operation = &report.operations[index];

        let arrivals = self.before(index).map(|earlier| self.handed_on(earlier).min(operation.start));
        arrivals.fold(report.tasks[operation.task].release.min(operation.start), f64::max)
    }

    /// When the next step could first begin.
    pub fn handed_on(&self, index: usize) -> f64 {
        let report = self.report;
        let operation = &report.operations[index];
        let task = &report.tasks[operation.task];
        let first_batch = task.batch.zip(report.pieces(operation)).filter(|(batch, pieces)| batch < pieces);
        let made = first_batch.map_or(operation.end, |(batch, pieces)| {
            let minutes = operation.worked * batch / pieces;
            let calendar = report.teams[operation.team].calendar.as_ref();
            calendar.map_or(operation.start + minutes, |calendar| calendar.finish(operation.start, minutes))
        });
        made + task.wait
    }

    /// What each operation takes of each supply, by operation.
    pub(super) fn pegs(&self) -> &[Peg] {
        self.pegs.get_or_init(|| pegs(self.report))
    }

    pub(super) fn pegs_of(&self, index: usize) -> &[Peg] {
        let first = |index: usize| self.pegs().partition_point(|peg| peg.operation < index);
        &self.pegs()[first(index)..first(index + 1)]
    }

    /// Every operation, after those that it waits for.
    pub fn in_route_order(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.operation_of_task.iter().flatten().copied()
    }

    /// A lot's operations, in the order of its route.
    pub fn of_lot(&self, lot: usize) -> Vec<usize> {
        self.in_route_order().filter(|&index| self.report.operations[index].lot == lot).collect()
    }

    /// Each operation that another waits for, with that other.
    pub fn pairs(&self) -> Vec<(usize, usize)> {
        self.in_route_order().flat_map(|to| self.before(to).map(move |from| (from, to))).collect()
    }

    /// A team's operations.
    pub fn queue(&self, team: usize) -> Range<usize> {
        let first = |team: usize| self.report.operations.partition_point(|operation| operation.team < team);
        first(team)..first(team + 1)
    }
}
