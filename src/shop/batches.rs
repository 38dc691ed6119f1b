//! Transfer batches: a step starts before the one that feeds it has ended, but so late that it never runs dry.

use super::{Mode, Operation, Pace, Shop};

/// With more batches than this, neighbours are taken together, which can only make the start later.
const MOST_BATCHES: f64 = 1000.0;

impl Shop {
    /// When an operation has made its first pieces.
    pub(super) fn moment_made(&self, operation: &Operation, pieces: f64) -> f64 {
        let Operation { task, team, start, end, worked, experience, .. } = *operation;
        let Some(mode) = self.tasks[task].mode(team).filter(|_| pieces < self.quantity(task)) else { return end };
        let whole = self.minutes(task, mode, experience);
        let scale = if whole > 0.0 { worked / whole } else { 1.0 };
        let left = scale * (whole - self.minutes_of_first(pieces, task, mode, experience));
        let hours = &self.teams[team];
        hours.end_at(hours.worked_by(end) - left).max(start).min(end)
    }

    /// The first worked minute of its team from which `fed` would reach no batch before it has arrived.
    pub(super) fn unbroken_start(&self, feeder: &Operation, fed: &Operation, mode: &Mode) -> f64 {
        let source = &self.tasks[feeder.task];
        let waiting = self.waiting_between(feeder.task, fed.task);
        let quantity = self.quantity(fed.task) - waiting;
        let size = self.batch_between(feeder.task, fed.task).unwrap_or(quantity);
        let hours = &self.teams[fed.team];
        let whole = self.minutes(fed.task, mode, fed.experience);
        let scale = if whole > 0.0 { fed.worked / whole } else { 1.0 };
        // Both rise with the batch's number, from 0.
        let arrives = |batch: f64| hours.worked_by(self.moment_made(feeder, (batch + 1.0) * size) + source.wait);
        let reached =
            |batch: f64| scale * self.minutes_of_first(waiting + batch * size, fed.task, mode, fed.experience);
        let start_for = |batch: f64| arrives(batch) - reached(batch);

        let last = ((quantity / size).ceil() - 1.0).max(0.0);
        let mut start = start_for(0.0).max(start_for(last)).max(start_for((last - 1.0).max(0.0)));
        if self.keep_in_step(feeder, fed) {
            return start;
        }
        let finest = (last / MOST_BATCHES).floor();
        let mut ranges = vec![(1.0, last - 2.0)];
        while let Some((low, high)) = ranges.pop() {
            let ceiling = if low <= high { arrives(high) - reached(low) } else { f64::MIN };
            if ceiling <= start {
                continue;
            } else if high - low <= finest {
                start = ceiling;
            } else {
                let middle = ((low + high) / 2.0).floor();
                ranges.extend([(low, middle), (middle + 1.0, high)]);
            }
        }
        start
    }

    /// Whether both keep a steady pace on one clock, so that only the first and last batches can hold `fed` up.
    fn keep_in_step(&self, feeder: &Operation, fed: &Operation) -> bool {
        let is_steady = |operation: &Operation| {
            let mode = self.tasks[operation.task].mode(operation.team);
            mode.is_some_and(|mode| self.standard(mode).pace == Pace::Steady)
        };
        let calendar = &self.teams[fed.team].calendar;
        is_steady(feeder)
            && is_steady(fed)
            && (calendar.is_none() || self.tasks[feeder.task].wait == 0.0)
            && *calendar == self.teams[feeder.team].calendar
    }

    /// The shares of the lot's pieces that are in the first and in the last batch of this size.
    pub(super) fn end_batches(quantity: f64, size: f64) -> (f64, f64) {
        let before_last = ((quantity / size).ceil() - 1.0).max(0.0) * size;
        (size.min(quantity) / quantity, 1.0 - before_last / quantity)
    }
}
