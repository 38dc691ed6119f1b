//! Notices a tablet's clock that is wrong, and puts its entries' times right.

use std::collections::BTreeSet;

use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::file::Parcel;
use super::{Entry, Log};
use crate::calendar::{date_time, elapsed};

/// Clocks that differ by no more than this are as good as the same.
pub const TOLERATED_MINUTES: f64 = 10.0;

/// The entries whose times are wrong, and by how much at least.
#[derive(Clone, Debug, PartialEq)]
pub struct ClockError {
    /// Negative for a clock that is behind.
    pub minutes_ahead: f64,
    pub entries: Log,
}

impl ClockError {
    /// Among the entries of a tablet's progress that the log does not have.
    pub fn of(parcel: &Parcel, log: &Log, now: DateTime) -> Option<Self> {
        let known: BTreeSet<_> = log.versions().map(|entry| &entry.id).collect();
        let new = parcel.entries.part(|entry| !known.contains(&entry.id));
        let most = |minutes: &dyn Fn(&Entry) -> Option<f64>| {
            new.versions().filter_map(minutes).reduce(f64::max).filter(|&minutes| minutes > TOLERATED_MINUTES)
        };
        if let Some(minutes_ahead) = most(&|_| Some(elapsed(now, parcel.sent?))) {
            return Some(Self { minutes_ahead, entries: new });
        }
        // The clock has been put right since, or the file does not say what it showed.
        if let Some(minutes_ahead) = most(&|entry| Some(elapsed(now, entry.at))) {
            return Some(Self { minutes_ahead, entries: new.part(|entry| parcel.sent.is_none() || entry.at > now) });
        }
        let behind = most(&|entry| Some(elapsed(entry.at, entry.after?)))?;
        Some(Self { minutes_ahead: -behind, entries: new })
    }

    /// The time that a file is on its way hides a little of the error, and clocks are mostly wrong by whole hours.
    pub fn likely_hours(&self) -> f64 {
        let hours = self.minutes_ahead.abs() / 60.0;
        if hours.ceil() - hours < 0.5 { hours.ceil() } else { (hours * 100.0).ceil() / 100.0 }
    }

    /// Those entries with a further version each, for a clock that was so many minutes ahead. They keep their order, and
    /// a clock that was behind does not move them past now.
    pub fn corrected(&self, minutes_ahead: f64, now: DateTime) -> Log {
        let timeline = self.entries.timeline(None);
        let mut latest = now;
        let mut versions = Vec::new();
        for entry in timeline.into_iter().rev() {
            let at = date_time(entry.at, -minutes_ahead).min(latest);
            latest = at.saturating_sub(SignedDuration::from_millis(1));
            versions.push(Entry { at, revision: entry.revision.saturating_add(1), ..entry.clone() });
        }
        versions.into_iter().collect()
    }
}
