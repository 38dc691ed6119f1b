//! The rules that hold along a route: nothing starts before it has arrived.

use super::{Checker, Violation, at_most, require};
use crate::shop::Operation;

/// Of more batches than this, an even sample is checked, with the first and the last two.
const MOST_CHECKED: f64 = 100.0;

impl Checker<'_> {
    pub(super) fn check_arrivals(&self, operation: &Operation) -> Result<(), Violation> {
        let shop = self.shop;
        let task = operation.task;
        let mut arrival = shop.releases[task].max(shop.lots[operation.lot].release);
        for before in shop.tasks[task].after.iter().filter_map(|&before| self.operations[before]) {
            let source = &shop.tasks[before.task];
            match source.batch.filter(|_| before.lot == operation.lot) {
                Some(size) => {
                    require(self.never_runs_dry(before, operation, size) == Some(true), Violation::RunsDry(task))?;
                    arrival = arrival.max(before.start + source.wait);
                }
                None => arrival = arrival.max(before.end + source.wait),
            }
        }
        let hours = &self.hours[operation.team];
        let set_up = hours.worked_by(arrival) + self.setup_waited_for(operation);
        let is_in_time = at_most(arrival, operation.start) && at_most(set_up, hours.worked_by(operation.start));
        require(is_in_time, Violation::BeforeArrival(task))
    }

    fn setup_waited_for(&self, operation: &Operation) -> f64 {
        if self.shop.setups_ahead { 0.0 } else { operation.setup }
    }

    /// Whether each batch has been made, and has waited, when `fed` comes to it.
    fn never_runs_dry(&self, feeder: &Operation, fed: &Operation, size: f64) -> Option<bool> {
        let quantity = self.shop.lots[fed.lot].quantity?;
        let last = ((quantity / size).ceil() - 1.0).max(0.0);
        let stride = (last / MOST_CHECKED).ceil().max(1.0);
        let sample = (0..).map(|step| f64::from(step) * stride).take_while(|&batch| batch < last);
        let fed_hours = &self.hours[fed.team];
        let feeder_hours = &self.hours[feeder.team];
        let begins = fed_hours.worked_by(fed.start);
        let feeder_ends = feeder_hours.worked_by(feeder.end);
        let feeder_mode = self.mode_of(feeder);
        let whole = feeder_mode.map_or(Some(0.0), |mode| self.minutes_of_first(quantity, feeder, mode))?;
        for batch in sample.chain([(last - 1.0).max(0.0), last]) {
            let made = ((batch + 1.0) * size).min(quantity);
            let left = whole - feeder_mode.map_or(Some(0.0), |mode| self.minutes_of_first(made, feeder, mode))?;
            let setup = if batch == 0.0 { self.setup_waited_for(fed) } else { 0.0 };
            let reached = begins - setup + self.minutes_of_first(batch * size, fed, self.mode_of(fed)?)?;
            // The margin keeps a rounding error at the end of a shift from losing the night.
            let witness = self.shop.teams[fed.team].start_at(reached + 1e-6 + 1e-10 * reached.abs());
            let handed_on = witness - self.shop.tasks[feeder.task].wait;
            let is_made = at_most(feeder_ends, feeder_hours.worked_by(handed_on) + left);
            if !at_most(fed_hours.worked_by(witness), reached) || !is_made {
                return Some(false);
            }
        }
        Some(true)
    }
}
