//! How a plan's operations follow each other along their routes.

use std::ops::Range;

use crate::jobs::schedule::ScheduleReport;

/// Operations go by their index in the report.
pub struct Links<'a> {
    pub report: &'a ScheduleReport,
    operation_of_task: Vec<Option<usize>>,
}

impl<'a> Links<'a> {
    pub fn of(report: &'a ScheduleReport) -> Self {
        let mut operation_of_task = vec![None; report.tasks.len()];
        for (index, operation) in report.operations.iter().enumerate() {
            operation_of_task[operation.task] = Some(index);
        }
        Self { report, operation_of_task }
    }

    /// The operations that this one waits for.
    pub fn before(&self, index: usize) -> impl Iterator<Item = usize> {
        let task = &self.report.tasks[self.report.operations[index].task];
        task.after.iter().filter_map(|&task| self.operation_of_task[task])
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
