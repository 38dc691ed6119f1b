//! Working minutes and wall-clock time.
//!
//! Two scales meet here. *Elapsed* minutes run on the wall clock from the plan's start, and
//! *worked* minutes run only while the calendar is open. Both are 0 at the start. All time is
//! civil time with no zone, so every day has 1,440 minutes and daylight saving moves nothing.

mod civil;
mod roster;
#[cfg(test)]
mod tests;
mod week;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

pub use civil::{date_time, elapsed, minute_of};
pub use roster::{Roster, Shift, weekday};
use week::Week;

pub const DAY: f64 = 1440.0;

/// Work that misses the edge of a shift by a rounding error is not carried over the night.
fn rounding(worked: f64) -> f64 {
    1e-7 + 1e-14 * worked.abs()
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Mode {
    Open,
    Closed,
    Weekly,
}

/// Lasts until the next one begins. The first also reaches back for ever; neither it nor the last
/// is closed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Period {
    from: f64,
    /// Worked minutes at `from`.
    worked: f64,
    /// What to add to the week's own count of worked minutes, in a weekly period.
    offset: f64,
    mode: Mode,
}

/// Unbroken working time, with the worked minutes at its beginning.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Stretch {
    from: f64,
    to: f64,
    worked: f64,
}

/// When one team, or the plant, works: a weekly pattern with dated exceptions. It never runs out.
///
/// A conversion takes two binary searches, however far out it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calendar {
    start: DateTime,
    week: Week,
    /// Empty if the calendar is always open.
    periods: Vec<Period>,
}

impl Calendar {
    pub fn always_open(start: DateTime) -> Self {
        Self { start, week: Week::default(), periods: Vec::new() }
    }

    /// Whether worked and elapsed minutes are the same.
    #[inline]
    pub fn is_always_open(&self) -> bool {
        self.periods.is_empty()
    }

    pub fn start(&self) -> DateTime {
        self.start
    }

    /// The minutes worked between the start and an elapsed minute; negative before the start.
    #[inline]
    pub fn worked_by(&self, elapsed: f64) -> f64 {
        if self.is_always_open() || !elapsed.is_finite() {
            return elapsed;
        }
        let period = &self.periods[self.periods.partition_point(|period| period.from <= elapsed).saturating_sub(1)];
        match period.mode {
            Mode::Open => period.worked + (elapsed - period.from),
            Mode::Closed => period.worked,
            Mode::Weekly => period.offset + self.week.worked_by(elapsed),
        }
    }

    /// The elapsed minute at which work begins after so many worked minutes: at the edge of a
    /// shift, the first minute of the next.
    #[inline]
    pub fn start_at(&self, worked: f64) -> f64 {
        if self.is_always_open() || !worked.is_finite() {
            return worked;
        }
        let stretch = self.stretch_holding(worked + rounding(worked));
        stretch.from + (worked - stretch.worked).max(0.0)
    }

    /// The elapsed minute at which so many worked minutes are complete: at the edge of a shift,
    /// its last minute. Work of no length would end before it starts; [`Self::finish`] sees to that.
    #[inline]
    pub fn end_at(&self, worked: f64) -> f64 {
        if self.is_always_open() || !worked.is_finite() {
            return worked;
        }
        let stretch = self.stretch_holding(worked - rounding(worked));
        let end = (stretch.from + (worked - stretch.worked)).min(stretch.to);
        if worked >= 0.0 { end.max(0.0) } else { end }
    }

    /// The first open minute at or after an elapsed minute.
    #[inline]
    pub fn next_open(&self, elapsed: f64) -> f64 {
        self.start_at(self.worked_by(elapsed)).max(elapsed)
    }

    /// When work that may begin at an elapsed minute, and takes so many worked minutes, ends.
    #[inline]
    pub fn finish(&self, elapsed: f64, minutes: f64) -> f64 {
        self.end_at(self.worked_by(elapsed) + minutes).max(elapsed)
    }

    /// The closed spans between two elapsed minutes, in order and cut to that range. A long range
    /// has many, so take only as many as can be shown.
    pub fn closed_spans(&self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
        /// Far past the year 9999, and well within the precision of a float.
        const HORIZON: f64 = 1e10;
        let from = from.clamp(-HORIZON, HORIZON);
        let to = to.clamp(-HORIZON, HORIZON);
        let mut now = if self.is_always_open() { to } else { from };
        std::iter::from_fn(move || {
            while now < to {
                let worked = self.worked_by(now);
                let stretch = self.stretch_holding(worked + rounding(worked));
                let closed = (now, stretch.from.min(to));
                now = if stretch.to > now { stretch.to } else { to };
                if closed.1 - closed.0 > rounding(closed.0) {
                    return Some(closed);
                }
            }
            None
        })
    }

    /// The wall-clock time of an elapsed minute, as [`date_time`] gives it.
    pub fn date_time(&self, elapsed: f64) -> DateTime {
        date_time(self.start, elapsed)
    }

    pub fn elapsed(&self, moment: DateTime) -> f64 {
        elapsed(self.start, moment)
    }

    /// The stretch in which this worked minute passes.
    #[inline]
    fn stretch_holding(&self, worked: f64) -> Stretch {
        let next = self.periods.partition_point(|period| period.worked <= worked).max(1);
        let period = &self.periods[next - 1];
        let until = self.periods.get(next).map_or(f64::INFINITY, |next| next.from);
        if period.mode == Mode::Weekly {
            let Stretch { from, to, worked: before } = self.week.stretch_holding(worked - period.offset);
            let cut = if next > 1 { (period.from - from).max(0.0) } else { 0.0 };
            Stretch { from: from + cut, to: to.min(until), worked: before + period.offset + cut }
        } else {
            let back = (period.worked - worked.floor()).max(0.0);
            Stretch { from: period.from - back, to: until, worked: period.worked - back }
        }
    }
}
