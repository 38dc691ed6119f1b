//! How each of a plan's operations is pinned.

use std::collections::BTreeMap;

use super::dates::latest_start;
use super::{Dates, Links};
use crate::report::{Operation, ScheduleReport};
use crate::shop::Status;
use crate::sort::Sorting;
use crate::tables::fold;
use crate::tables::shop::decisions::{NamedPlan, Pin, When};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hold {
    /// Its team and its position in the queue.
    Place,
    /// Its team, and this elapsed minute as its start.
    Date(f64),
}

/// By the operations' indices in the report.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Holds(BTreeMap<usize, Hold>);

impl Holds {
    /// From the report of a plan and the pins that it was made with.
    pub fn of(report: &ScheduleReport, pins: &[Pin]) -> Self {
        let key = |lot: &str, step: &str, team: &str| [lot, step, team].map(fold);
        let dated = pins
            .iter()
            .filter_map(|pin| Some((key(&pin.lot, &pin.step, &pin.team), pin.not_before?.minute(report.start))));
        let dates: BTreeMap<_, _> = dated.collect();
        let date = |operation: &Operation| {
            let lot = &report.lots[operation.lot].name;
            dates.get(&key(lot, report.step_of(operation), &report.teams[operation.team].name)).copied()
        };
        let hold = |(index, operation): (usize, &Operation)| {
            let date = if dates.is_empty() { None } else { date(operation) }.or(report.pinned_to(operation));
            let place = (operation.status == Status::Pinned).then_some(Hold::Place);
            Some((index, date.map(Hold::Date).or(place)?))
        };
        Self(report.operations.iter().enumerate().filter_map(hold).collect())
    }

    pub fn get(&self, operation: usize) -> Option<Hold> {
        self.0.get(&operation).copied()
    }

    pub fn set(&mut self, operation: usize, hold: Option<Hold>) {
        match hold {
            Some(hold) => self.0.insert(operation, hold),
            None => self.0.remove(&operation),
        };
    }

    pub fn pins(&self, report: &ScheduleReport) -> Vec<Pin> {
        let holds: BTreeMap<_, _> =
            self.0.iter().map(|(&index, &hold)| (report.operations[index].task, hold)).collect();
        let held = report.operations.iter().filter_map(|operation| holds.get(&operation.task));
        let with_hold = |(pin, hold): (Pin, &Hold)| match *hold {
            Hold::Place => pin,
            Hold::Date(minute) => Pin { position: 0, not_before: Some(When::of(report.start, minute)), ..pin },
        };
        report.pins(|operation| holds.contains_key(&operation.task)).into_iter().zip(held).map(with_hold).collect()
    }

    /// The operations that are pinned to a date, each with its minute.
    pub fn dates(&self) -> impl Iterator<Item = (usize, f64)> {
        self.0.iter().filter_map(|(&index, hold)| match *hold {
            Hold::Date(minute) => Some((index, minute)),
            Hold::Place => None,
        })
    }

    /// Those whose team has no working time left on the day that they are pinned to.
    pub fn on_closed_days(&self, report: &ScheduleReport) -> Vec<(usize, f64)> {
        let dates = Dates::of(report);
        let is_closed = |&(index, minute): &(usize, f64)| {
            let calendar = report.teams[report.operations[index].team].calendar.as_ref();
            calendar.is_some_and(|calendar| dates.midnight(calendar.next_open(minute)) > minute)
        };
        self.dates().filter(is_closed).collect()
    }

    /// Those that start on a later day than the first on which they could, or with no dates any later.
    pub fn missed(&self, report: &ScheduleReport) -> Vec<(usize, f64)> {
        let dates = Dates::of(report);
        let is_missed = |&(index, minute): &(usize, f64)| {
            let operation = &report.operations[index];
            let calendar = report.teams[operation.team].calendar.as_ref();
            let opens = calendar.map_or(minute, |calendar| calendar.next_open(minute));
            let begins = if report.start.is_some() { dates.midnight(operation.start) } else { operation.start - 0.5 };
            begins > opens
        };
        self.dates().filter(is_missed).collect()
    }

    /// The plan with work that is pinned to a date, and the steps that feed it, ahead of whatever would hold them up.
    pub fn plan_for_dates(&self, report: &ScheduleReport) -> NamedPlan {
        let links = Links::of(report);
        let operations = &report.operations;
        let date = |index: usize| match self.get(index) {
            Some(Hold::Date(minute)) => minute,
            _ => f64::INFINITY,
        };
        let mut latest_starts: Vec<_> = (0..operations.len()).map(date).collect();
        for index in links.in_route_order().rev() {
            for earlier in links.before(index) {
                let feeder = &operations[earlier];
                let needed_by = latest_starts[index] - report.tasks[feeder.task].wait;
                if feeder.end > needed_by {
                    let calendar = report.teams[feeder.team].calendar.as_ref();
                    let start = latest_start(calendar, needed_by, feeder.setup + feeder.worked);
                    latest_starts[earlier] = latest_starts[earlier].min(start);
                }
            }
        }
        // Other work stays ahead only if it ends in time.
        let turn = |index: usize| operations[index].end.min(latest_starts[index]);
        let mut order: Vec<_> = (0..operations.len()).collect();
        order.sort_rising(|&index| turn(index));
        order.sort_on(|&index| operations[index].team);
        // Their turns at resources and stock then follow from their new places.
        let operations = order.into_iter().map(|index| Operation { turn: None, ..operations[index] }).collect();
        ScheduleReport { operations, ..report.clone() }.plan()
    }
}
