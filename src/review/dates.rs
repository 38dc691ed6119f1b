//! A plan's minutes as dates, and as working days and hours.

use jiff::civil::{DateTime, Time};

use crate::calendar::{Calendar, DAY, date_time, elapsed};
use crate::i18n::Language;
use crate::report::ScheduleReport;
use crate::sort::Sorting;

/// A date further than this from the plan's start is written with its year.
const OBVIOUS_MINUTES: f64 = 180.0 * DAY;
/// The days after the start that show what a usual day is.
const SAMPLE_DAYS: u32 = 28;
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct Dates {
    start: Option<DateTime>,
    /// The one that most teams follow. None if they never close.
    calendar: Option<Calendar>,
    /// The open minutes of its usual working day.
    day_minutes: f64,
}

impl Dates {
    pub fn of(report: &ScheduleReport) -> Self {
        let calendar = commonest_calendar(report).cloned();
        let day_minutes = calendar.as_ref().map_or(DAY, usual_day);
        Self { start: report.start, calendar, day_minutes }
    }

    /// For dates alone, with no working time.
    pub fn always_open(start: Option<DateTime>) -> Self {
        Self { start, calendar: None, day_minutes: DAY }
    }

    pub fn calendar(&self) -> Option<&Calendar> {
        self.calendar.as_ref()
    }

    pub fn day_minutes(&self) -> f64 {
        self.day_minutes
    }

    /// The plant's open minutes between two moments; negative if they come in the other order.
    pub fn worked(&self, from: f64, to: f64) -> f64 {
        open_minutes(self.calendar.as_ref(), from, to)
    }

    /// The minute of the midnight that begins a moment's day.
    pub fn midnight(&self, minute: f64) -> f64 {
        let offset = self.start.map_or(0.0, |start| elapsed(start.start_of_day(), start));
        ((minute + offset + ROUNDING) / DAY).floor() * DAY - offset
    }

    /// The day in which something ends. Midnight belongs to the day before it.
    pub fn last_day(&self, end: f64) -> Option<DateTime> {
        Some(date_time(self.start?, end - 1.0 / 60.0).start_of_day())
    }

    /// The day of a due date that has no time of day, and so lasts until midnight.
    pub fn due_day(&self, due: f64) -> Option<DateTime> {
        self.last_day(due).filter(|_| self.start.is_some_and(|start| date_time(start, due).time() == Time::midnight()))
    }

    /// Working days from a due date to a finish; negative for days to spare.
    /// Against a date with no time of day they are whole: the morning after is one day late.
    pub fn days_late(&self, due: f64, ready: f64) -> f64 {
        let days = self.worked(due, ready) / self.day_minutes;
        match self.due_day(due) {
            None => days,
            Some(_) if ready > due + ROUNDING => (days - ROUNDING).ceil().max(1.0),
            Some(_) => (days - ROUNDING).ceil(),
        }
    }

    /// As in "Mon 1 Mar", with the year where it is not obvious.
    pub fn day(&self, language: Language, moment: DateTime) -> String {
        let is_obvious = self.start.is_some_and(|start| elapsed(start, moment).abs() <= OBVIOUS_MINUTES);
        if is_obvious { language.day(moment) } else { format!("{} {}", language.day(moment), moment.year()) }
    }

    /// A date and time, or without a start date the time since the start.
    pub fn moment(&self, language: Language, minute: f64) -> String {
        let Some(start) = self.start else { return language.duration(minute) };
        let moment = date_time(start, minute);
        format!("{} {:02}:{:02}", self.day(language, moment), moment.hour(), moment.minute())
    }

    /// A due date as the planner wrote it.
    pub fn due(&self, language: Language, due: f64) -> String {
        self.due_day(due).map_or_else(|| self.moment(language, due), |day| self.day(language, day))
    }

    /// The due date that a finish meets: the end of its day, or with no dates its next whole minute.
    pub fn due_for(&self, ready: f64) -> f64 {
        self.start.zip(self.last_day(ready)).map_or(ready.ceil(), |(start, day)| elapsed(start, day) + DAY)
    }

    /// [`Self::due_for`], as the lots table spells it.
    pub fn due_cell(&self, ready: f64) -> String {
        self.last_day(ready).map_or_else(|| ready.ceil().to_string(), |day| day.date().to_string())
    }

    /// Worked minutes in working days and hours, as in "2 d 3 h".
    pub fn length(&self, language: Language, minutes: f64) -> String {
        if minutes < 0.0 {
            return format!("−{}", self.length(language, -minutes));
        }
        if minutes < self.day_minutes - 0.5 {
            return language.duration(minutes);
        }
        let days = ((minutes + 30.0) / self.day_minutes).floor();
        let hours = ((minutes - days * self.day_minutes) / 60.0).round().max(0.0);
        language.duration(days * DAY + hours * 60.0)
    }
}

/// A calendar's open minutes between two moments. With no calendar, all are open.
pub fn open_minutes(calendar: Option<&Calendar>, from: f64, to: f64) -> f64 {
    calendar.map_or(to - from, |calendar| calendar.worked_by(to) - calendar.worked_by(from))
}

/// When work of so many open minutes has to begin in order to end by a moment.
pub fn latest_start(calendar: Option<&Calendar>, end: f64, minutes: f64) -> f64 {
    calendar.map_or(end - minutes, |calendar| calendar.start_at(calendar.worked_by(end) - minutes))
}

fn commonest_calendar(report: &ScheduleReport) -> Option<&Calendar> {
    let mut tally: Vec<(Option<&Calendar>, usize)> = Vec::new();
    for calendar in report.teams.iter().map(|team| team.calendar.as_ref()) {
        match tally.iter_mut().find(|(other, _)| *other == calendar) {
            Some((_, count)) => *count += 1,
            None => tally.push((calendar, 1)),
        }
    }
    tally.into_iter().rev().max_by_key(|&(_, count)| count)?.0
}

/// The median, so that neither overtime nor a short Friday counts.
fn usual_day(calendar: &Calendar) -> f64 {
    let first_midnight = calendar.elapsed(calendar.start().start_of_day());
    let midnights = (0..SAMPLE_DAYS).map(|day| first_midnight + f64::from(day) * DAY);
    let lengths = midnights.map(|midnight| open_minutes(Some(calendar), midnight, midnight + DAY));
    let mut lengths: Vec<f64> = lengths.filter(|&minutes| minutes > ROUNDING).collect();
    lengths.sort_rising(|&value| value);
    lengths.get(lengths.len() / 2).copied().unwrap_or(DAY)
}
