//! What a new plan did to the orders of the one before.

use std::collections::HashMap;

use super::Dates;
use crate::calendar::elapsed;
use crate::report::ScheduleReport;
use crate::sort::Sorting;

/// Without dates, a finish that shifts by less has not moved.
const LEAST_MINUTES: f64 = 0.5;

/// In the order in which a planner wants to hear of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Turn {
    BecameLate,
    NewAndLate,
    BecameOnTime,
    Later,
    Earlier,
    New,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    /// An index into the new plan's lots.
    pub lot: usize,
    pub turn: Turn,
    /// When it was to be ready, in the new plan's minutes.
    pub was: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    /// By their turn, each order once. With dates, an order has moved only if it is ready on another day.
    pub orders: Vec<Change>,
    /// How many orders only the old plan has.
    pub gone: usize,
}

impl Changes {
    pub fn between(before: &ScheduleReport, after: &ScheduleReport) -> Self {
        let dates = Dates::of(after);
        let shift = after.start.zip(before.start).map_or(0.0, |(new, old)| elapsed(new, old));
        let mut old: HashMap<_, _> = before.lots.iter().map(|lot| lot.name.as_str()).zip(&before.lot_times).collect();
        let mut orders = Vec::new();
        for (lot, (info, times)) in after.lots.iter().zip(&after.lot_times).enumerate() {
            let is_late = times.tardiness > 0.0;
            let Some(earlier) = old.remove(info.name.as_str()) else {
                orders.push(Change { lot, turn: if is_late { Turn::NewAndLate } else { Turn::New }, was: None });
                continue;
            };
            let was = earlier.completion + shift;
            let has_moved = match dates.last_day(was) {
                Some(day) => Some(day) != dates.last_day(times.completion),
                None => (was - times.completion).abs() >= LEAST_MINUTES,
            };
            let turn = match (earlier.tardiness > 0.0, is_late) {
                (false, true) => Turn::BecameLate,
                (true, false) => Turn::BecameOnTime,
                _ if !has_moved => continue,
                _ if times.completion > was => Turn::Later,
                _ => Turn::Earlier,
            };
            orders.push(Change { lot, turn, was: Some(was) });
        }
        orders.sort_on(|change| change.turn);
        Self { orders, gone: old.len() }
    }

    pub fn count(&self, turn: Turn) -> usize {
        self.orders.iter().filter(|change| change.turn == turn).count()
    }
}
