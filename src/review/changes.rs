//! What a new plan did to the orders of an earlier one.

use std::collections::{HashMap, HashSet};

use super::Dates;
use crate::calendar::elapsed;
use crate::report::{Outline, ScheduleReport};
use crate::sort::Sorting;

/// Without dates, a finish that shifts by less has not moved.
const LEAST_MINUTES: f64 = 0.5;

/// In the order in which a planner wants to hear of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Turn {
    CannotBeMade,
    BecameLate,
    NewAndLate,
    BecameOnTime,
    Later,
    Earlier,
    New,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    /// An index into the new plan's lots, and after those into the lots that it leaves out.
    pub lot: usize,
    pub turn: Turn,
    /// When it was to be ready, in the new plan's minutes.
    pub was: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    /// By their turn, each order once. With dates, an order has moved only if it is ready on another day.
    pub orders: Vec<Change>,
    /// Of the orders that only the old plan has, how many are made or closed, and how many have left the tables.
    pub finished: usize,
    pub gone: usize,
}

impl Changes {
    pub fn between(before: &Outline, after: &ScheduleReport) -> Self {
        let dates = Dates::of(after);
        let shift = after.start.zip(before.start).map_or(0.0, |(new, old)| elapsed(new, old));
        let mut old: HashMap<_, _> = before.lots.iter().map(|lot| (lot.name.as_str(), lot)).collect();
        let mut orders = Vec::new();
        for (lot, (info, times)) in after.lots.iter().zip(&after.lot_times).enumerate() {
            let is_late = times.tardiness > 0.0;
            let Some(earlier) = old.remove(info.name.as_str()) else {
                orders.push(Change { lot, turn: if is_late { Turn::NewAndLate } else { Turn::New }, was: None });
                continue;
            };
            let was = earlier.ready.map(|ready| ready + shift);
            let has_moved = was.is_none_or(|was| match dates.last_day(was) {
                Some(day) => Some(day) != dates.last_day(times.completion),
                None => (was - times.completion).abs() >= LEAST_MINUTES,
            });
            let turn = match (earlier.is_late, is_late) {
                (false, true) => Turn::BecameLate,
                (true, false) => Turn::BecameOnTime,
                _ if !has_moved => continue,
                _ if was.is_some_and(|was| times.completion > was) => Turn::Later,
                _ => Turn::Earlier,
            };
            orders.push(Change { lot, turn, was });
        }
        for (lot, left_out) in (after.lots.len()..).zip(&after.left_out) {
            let earlier = old.remove(left_out.lot.name.as_str());
            if earlier.is_none_or(|earlier| earlier.ready.is_some()) {
                orders.push(Change {
                    lot,
                    turn: Turn::CannotBeMade,
                    was: earlier.and_then(|old| Some(old.ready? + shift)),
                });
            }
        }
        orders.sort_on(|change| change.turn);
        let finished: HashSet<_> =
            after.history.finished.iter().filter(|name| old.contains_key(name.as_str())).collect();
        Self { orders, finished: finished.len(), gone: old.len() - finished.len() }
    }

    pub fn count(&self, turn: Turn) -> usize {
        self.orders.iter().filter(|change| change.turn == turn).count()
    }
}
