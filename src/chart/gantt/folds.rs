//! Time in which every row is closed, taken out of the axis.

use crate::calendar::Calendar;

/// A longer plan is not folded: its nights would be far thinner than a pixel.
const MOST_MINUTES: f64 = 20.0 * 365.0 * 1440.0;
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Fold {
    /// In elapsed minutes.
    from: f64,
    to: f64,
    /// Where the whole of it lies on the axis.
    at: f64,
}

/// Converts between elapsed minutes and minutes along the axis. With no folds they are the same.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Folds(Vec<Fold>);

impl Folds {
    /// The spans up to a moment in which all the calendars are closed. None stands for one that never is.
    pub fn of<'a>(calendars: impl IntoIterator<Item = Option<&'a Calendar>>, until: f64) -> Self {
        let mut distinct: Vec<&Calendar> = Vec::new();
        for calendar in calendars {
            match calendar.filter(|_| until <= MOST_MINUTES) {
                None => return Self::default(),
                Some(calendar) if distinct.contains(&calendar) => {}
                Some(calendar) => distinct.push(calendar),
            }
        }
        let mut closed = if distinct.is_empty() { Vec::new() } else { vec![(0.0, until)] };
        for calendar in distinct {
            closed = closed.into_iter().flat_map(|(from, to)| calendar.closed_spans(from, to)).collect();
        }
        let mut folded = 0.0;
        let fold = |(from, to): (f64, f64)| {
            let at = from - folded;
            folded += to - from;
            Fold { from, to, at }
        };
        Self(closed.into_iter().map(fold).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn on_axis(&self, elapsed: f64) -> f64 {
        let begun = &self.0[..self.0.partition_point(|fold| fold.from <= elapsed)];
        begun.last().map_or(elapsed, |fold| fold.at + (elapsed - fold.to).max(0.0))
    }

    /// At a fold, the moment when work resumes.
    pub fn elapsed(&self, on_axis: f64) -> f64 {
        let passed = &self.0[..self.0.partition_point(|fold| fold.at <= on_axis + ROUNDING)];
        passed.last().map_or(on_axis, |fold| fold.to + (on_axis - fold.at).max(0.0))
    }

    pub fn hides(&self, elapsed: f64) -> bool {
        self.elapsed(self.on_axis(elapsed)) > elapsed + ROUNDING
    }
}
