//! Shifts by weekday and by date, and the calendar that they make.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::{Date, DateTime, Time};
use serde::{Deserialize, Serialize};

use super::week::{WEEK, Week};
use super::{Calendar, DAY, Mode, Period, elapsed};
use crate::sort::Sorting;

/// In minutes from the midnight of the day on which it begins; a night shift ends after 1,440.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shift {
    pub from: f64,
    pub to: f64,
}

impl Shift {
    pub const ALL_DAY: Self = Self { from: 0.0, to: DAY };

    /// From two times on the clock. An end before the start is on the next day.
    pub fn by_the_clock(from: f64, to: f64) -> Self {
        Self { from, to: if to < from { to + DAY } else { to } }
    }
}

/// The shifts that begin on each day, or what stands for them. Shifts that touch or overlap are joined.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Roster<S = Shift> {
    /// From Monday.
    pub weekdays: [Vec<S>; 7],
    /// A date's shifts replace those of its weekday.
    pub dates: BTreeMap<Date, Vec<S>>,
}

impl<S> Default for Roster<S> {
    fn default() -> Self {
        Self { weekdays: Default::default(), dates: BTreeMap::new() }
    }
}

impl<S> Roster<S> {
    pub fn on(&self, date: Date) -> &[S] {
        self.dates.get(&date).unwrap_or(&self.weekdays[weekday(date)])
    }
}

impl Roster {
    /// The worked minutes of the longest weekday.
    pub fn longest_day(&self) -> Option<f64> {
        let days = self.weekdays.iter().map(|shifts| shifts.iter().map(|shift| shift.to - shift.from).sum::<f64>());
        days.reduce(f64::max).filter(|&minutes| minutes > 0.0)
    }

    /// None if no weekday has working time, for then the calendar would run out.
    pub fn calendar(&self, start: DateTime) -> Option<Calendar> {
        let monday = elapsed(start, start.date().to_datetime(Time::midnight())) - weekday(start.date()) as f64 * DAY;
        let usual = |day: i64| &self.weekdays[day.rem_euclid(7) as usize];
        let week = Week::new(monday, &open_spans(0, 7, usual));
        if week.minutes() <= 0.0 {
            return None;
        }
        let usual_mode = if week.minutes() >= WEEK { Mode::Open } else { Mode::Weekly };
        if usual_mode == Mode::Open && self.dates.is_empty() {
            return Some(Calendar::always_open(start));
        }

        let day_of = |date: Date| date.duration_since(start.date()).as_hours() / 24 + weekday(start.date()) as i64;
        let dated: BTreeMap<_, _> = self.dates.iter().map(|(&date, shifts)| (day_of(date), shifts)).collect();
        // A date also decides the night shift that runs into the next morning.
        let unusual: BTreeSet<_> = dated.keys().flat_map(|&day| [day, day + 1]).collect();
        let midnight = |day: i64| monday + day as f64 * DAY;
        let mut changes = vec![(midnight(unusual.first().map_or(0, |&day| day.min(0)) - 7), usual_mode)];
        for &day in &unusual {
            changes.push((midnight(day), Mode::Closed));
            for (from, to) in open_spans(day, 1, |day| dated.get(&day).copied().unwrap_or(usual(day))) {
                changes.extend([(midnight(day) + from, Mode::Open), (midnight(day) + to, Mode::Closed)]);
            }
            changes.push((midnight(day + 1), usual_mode));
        }
        Some(count_worked(Calendar { start, week, periods: Vec::new() }, &changes))
    }
}

pub fn weekday(date: Date) -> usize {
    date.weekday().to_monday_zero_offset() as usize
}

/// The working time within some days, in minutes from the first one's midnight.
fn open_spans<'a>(first: i64, days: i64, shifts_on: impl Fn(i64) -> &'a Vec<Shift>) -> Vec<(f64, f64)> {
    let mut spans = Vec::new();
    for day in -1..days {
        let within = |minute: f64| (day as f64 * DAY + minute).clamp(0.0, days as f64 * DAY);
        spans.extend(shifts_on(first + day).iter().map(|shift| (within(shift.from), within(shift.to))));
    }
    spans.retain(|(from, to)| from < to);
    spans.sort_rising(|span| span.0);
    spans.dedup_by(|next, kept| {
        let joins = next.0 <= kept.1;
        if joins {
            kept.1 = kept.1.max(next.1);
        }
        joins
    });
    spans
}

/// Gives the calendar a period for each change of mode, counted so that the start is worked minute 0.
fn count_worked(mut calendar: Calendar, changes: &[(f64, Mode)]) -> Calendar {
    for (index, &(from, mode)) in changes.iter().enumerate() {
        let lasts = changes.get(index + 1).is_none_or(|next| next.0 > from);
        if lasts && calendar.periods.last().is_none_or(|last| last.mode != mode) {
            let worked = calendar.worked_by(from);
            calendar.periods.push(Period { from, worked, offset: worked - calendar.week.worked_by(from), mode });
        }
    }
    let before_start = calendar.worked_by(0.0);
    for period in &mut calendar.periods {
        period.worked -= before_start;
        period.offset -= before_start;
    }
    calendar
}
