//! The rules that hold along a route: nothing starts before it has arrived.

use super::{Checker, Violation, at_most, require};
use crate::shop::{Operation, Slot};

/// Of more batches than this, an even sample is checked, with the first and the last two.
const MOST_CHECKED: f64 = 100.0;

impl Checker<'_> {
    pub(super) fn check_arrivals(&self, operation: &Operation) -> Result<(), Violation> {
        let shop = self.shop;
        let task = operation.task;
        let mut arrival = shop.releases[task].max(shop.lots[operation.lot].release);
        for before in shop.tasks[task].after.iter().filter_map(|&before| self.operations[before]) {
            let source = &shop.tasks[before.task];
            let size = if shop.tasks[task].is_fed_by_piece { Some(1.0) } else { source.batch };
            match size.filter(|_| before.lot == operation.lot) {
                Some(size) => {
                    require(self.never_runs_dry(before, operation, size) == Some(true), Violation::RunsDry(task))?;
                    let parts = shop.parts_of(before.task).filter(|&part| shop.slot(part) != Slot::Spare);
                    let starts = parts.map(|part| self.operations[part].map_or(f64::MIN, |part| part.start));
                    if source.gone <= shop.tasks[task].gone {
                        arrival = arrival.max(starts.fold(before.start, f64::min) + source.wait);
                    }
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

    /// Whether, each time that `fed` comes to a batch, the feeder's step has handed on enough. A part is entitled to its
    /// own share of what has come.
    fn never_runs_dry(&self, feeder: &Operation, fed: &Operation, size: f64) -> Option<bool> {
        let left_of =
            |operation: &Operation| Some(self.shop.lots[fed.lot].quantity? - self.shop.tasks[operation.task].gone);
        let quantity = left_of(fed)?;
        let is_whole = |operation: &Operation| self.pieces(operation.task) == left_of(operation);
        let is_direct = is_whole(feeder) && is_whole(fed);
        // With no pool, the batches are those that the feeder has yet to make, and come after the pieces that wait.
        let waiting = if is_direct { (quantity - left_of(feeder)?).max(0.0) } else { 0.0 };
        let pieces = self.pieces(fed.task)? - waiting;
        let last = ((pieces / size).ceil() - 1.0).max(0.0);
        let stride = (last / MOST_CHECKED).ceil().max(1.0);
        let sample = (0..).map(|step| f64::from(step) * stride).take_while(|&batch| batch < last);
        let fed_hours = &self.hours[fed.team];
        let begins = fed_hours.worked_by(fed.start);
        let parts: Vec<_> = self.shop.parts_of(feeder.task).filter_map(|part| self.operations[part]).collect();
        for batch in sample.chain([(last - 1.0).max(0.0), last]) {
            let own = ((batch + 1.0) * size).min(pieces);
            let setup = if batch == 0.0 && waiting == 0.0 { self.setup_waited_for(fed) } else { 0.0 };
            let reached = begins - setup + self.minutes_of_first(waiting + batch * size, fed, self.mode_of(fed)?)?;
            // The margin keeps a rounding error at the end of a shift from losing the night.
            let witness = self.shop.teams[fed.team].start_at(reached + 1e-6 + 1e-10 * reached.abs());
            let handed_on = witness - self.shop.tasks[feeder.task].wait;
            let has_come = if is_direct {
                self.has_made(feeder, ((batch + 1.0) * size).min(left_of(feeder)?), handed_on)?
            } else {
                let to_come = parts.iter().map(|part| self.still_to_hand_on(part, size, handed_on));
                at_most(own * quantity / pieces, quantity - to_come.sum::<Option<f64>>()?)
            };
            if !at_most(fed_hours.worked_by(witness), reached) || !has_come {
                return Some(false);
            }
        }
        Some(true)
    }

    fn has_made(&self, operation: &Operation, pieces: f64, moment: f64) -> Option<bool> {
        let minutes =
            |pieces| self.mode_of(operation).map_or(Some(0.0), |mode| self.minutes_of_first(pieces, operation, mode));
        let left = minutes(self.pieces(operation.task)?)? - minutes(pieces)?;
        let hours = &self.hours[operation.team];
        Some(at_most(hours.worked_by(operation.end), hours.worked_by(moment) + left))
    }

    /// The pieces of an operation that are in no finished batch at a moment.
    fn still_to_hand_on(&self, operation: &Operation, size: f64, moment: f64) -> Option<f64> {
        let pieces = self.pieces(operation.task)?;
        let mut finished = 0.0;
        let mut unfinished = (pieces / size).ceil() + 1.0;
        while unfinished - finished > 1.0 {
            let middle = ((finished + unfinished) / 2.0_f64).floor();
            let is_made = self.has_made(operation, (middle * size).min(pieces), moment)?;
            if is_made { finished = middle } else { unfinished = middle }
        }
        Some((pieces - finished * size).max(0.0))
    }
}
