//! The time axis: ticks on round durations, on working days, or on the clock and calendar.

use jiff::civil::DateTime;

use super::{Gantt, View};
use crate::calendar::{DAY, date_time, elapsed};
use crate::chart::scale::round_step;
use crate::chart::svg::{Escaped, Px, put};
use crate::i18n::Language;

pub const AXIS_HEIGHT: f64 = 28.0;
const PIXELS_PER_TICK: f64 = 84.0;
/// Room for "21 Dec", and for "Mon 21 Dec".
const PIXELS_PER_DAY_TICK: f64 = 46.0;
const PIXELS_PER_WEEKDAY_TICK: f64 = 74.0;
/// Four weeks that are narrower than this have a tick a week at most.
const LEAST_MONTH_PIXELS: f64 = 460.0;

const WEEK: f64 = 7.0 * DAY;
const STEPS: [f64; 14] = [1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0, 720.0, DAY, 2.0 * DAY, WEEK];

impl Gantt {
    /// The times of the ticks in view. With dates, they fall on round hours, midnights and Mondays.
    pub(super) fn ticks(&self, view: &View) -> Vec<f64> {
        match self.origin.filter(|_| !self.folds.is_empty()) {
            Some(origin) => self.folded_ticks(origin, view),
            None => self.even_ticks(view).collect(),
        }
    }

    /// Where working days begin, and between them the round hours that have room.
    fn folded_ticks(&self, origin: DateTime, view: &View) -> Vec<f64> {
        let least = PIXELS_PER_TICK / view.scale;
        let days = self.working_days(origin, view);
        let mut ticks = Vec::new();
        let step = STEPS.into_iter().find(|&step| step >= least).filter(|&step| step < DAY);
        for &(midnight, at) in &days {
            let day_end = self.folds.on_axis(midnight + DAY);
            if day_end < view.times.start || at > view.times.end {
                continue;
            }
            ticks.push(at);
            let Some(step) = step else { continue };
            let hours = (1..(DAY / step) as u32).map(|index| midnight + f64::from(index) * step);
            for hour in hours.filter(|&hour| !self.folds.hides(hour)).map(|hour| self.folds.on_axis(hour)) {
                if ticks.last().is_some_and(|last| hour - last >= least) && day_end - hour >= least / 2.0 {
                    ticks.push(hour);
                }
            }
        }
        ticks.retain(|tick| view.times.contains(tick));
        ticks
    }

    /// The midnight, and the place on the axis, of each working day that has room for its label; of narrow days, only
    /// the first of a week. They are counted from the start, so that panning does not change them.
    fn working_days(&self, origin: DateTime, view: &View) -> Vec<(f64, f64)> {
        let least = if self.spans_years() { PIXELS_PER_TICK } else { PIXELS_PER_DAY_TICK } / view.scale;
        let first_midnight = elapsed(origin, origin.start_of_day());
        let a_month = self.folds.on_axis(4.0 * WEEK);
        let by_weeks = view.x(a_month) < LEAST_MONTH_PIXELS;
        let mut days: Vec<(f64, f64)> = Vec::new();
        let mut last_week = None;
        for day in 0.. {
            let midnight = first_midnight + f64::from(day) * DAY;
            let at = self.folds.on_axis(midnight.max(0.0));
            if at > view.times.end {
                break;
            }
            if self.folds.on_axis(midnight + DAY) <= at {
                continue;
            }
            let week = Some((day + i32::from(origin.weekday().to_monday_zero_offset())) / 7);
            let begins_week = std::mem::replace(&mut last_week, week) != week;
            if (begins_week || !by_weeks) && days.last().is_none_or(|last| at - last.1 >= least) {
                days.push((midnight, at));
            }
        }
        days
    }

    fn even_ticks(&self, view: &View) -> impl Iterator<Item = f64> + use<> {
        let least = PIXELS_PER_TICK / view.scale;
        let step = match STEPS.into_iter().find(|&step| step >= least) {
            Some(_) if least < 0.5 && self.origin.is_none() => round_step(least),
            Some(step) if step < WEEK || self.origin.is_some() => step,
            _ if self.origin.is_some() => round_step(least / WEEK) * WEEK,
            _ => round_step(least / DAY) * DAY,
        };
        let step = self.day_minutes.map_or(step, |day| round_step(least / day).ceil() * day);
        let offset = self.origin.map_or(0.0, |origin| {
            let weekday = if step < WEEK { 0 } else { origin.weekday().to_monday_zero_offset() };
            f64::from(weekday) * DAY + f64::from(origin.hour()) * 60.0 + f64::from(origin.minute())
        });
        let first = ((view.times.start.max(0.0) + offset) / step).ceil() as i64;
        let last = ((view.times.end + offset) / step).floor() as i64;
        (first..=last).map(move |index| index as f64 * step - offset)
    }

    /// Then a date needs its year.
    fn spans_years(&self) -> bool {
        self.folds.elapsed(self.span()) > 360.0 * DAY
    }

    fn date(&self, minute: f64) -> Option<DateTime> {
        Some(date_time(self.origin?, self.folds.elapsed(minute)))
    }

    /// Whether no open time of the date's day lies before this place on the axis.
    fn begins_day(&self, minute: f64, date: DateTime) -> bool {
        let midnight = self.origin.map_or(0.0, |origin| elapsed(origin, date.start_of_day()));
        let midnight = if self.folds.is_empty() { midnight } else { self.folds.on_axis(midnight.max(0.0)) };
        minute - midnight < 0.5
    }

    pub fn draw_axis(&self, view: &View, language: Language, out: &mut String) {
        let ticks = self.ticks(view);
        let is_tight = ticks.windows(2).any(|pair| view.x(pair[1] - pair[0]) < PIXELS_PER_WEEKDAY_TICK);
        let is_long = self.spans_years();
        let day = |date: DateTime| match (is_long, is_tight) {
            (true, _) => format!("{} {}", language.day_of_month(date), date.year()),
            (false, true) => language.day_of_month(date),
            (false, false) => language.day(date),
        };
        for minute in ticks {
            let label = match (self.date(minute), self.day_minutes) {
                (Some(date), _) if self.begins_day(minute, date) => day(date),
                (Some(date), _) => language.weekday_time(date),
                (None, Some(day)) => language.t_with("gantt-day", &[("number", ((minute / day).round() + 1.0).into())]),
                _ if minute == 0.0 => "0".into(),
                _ => language.duration(minute),
            };
            let x = view.x(minute);
            if x + 4.0 + 6.0 * label.chars().count() as f64 > view.x(view.times.end) {
                break;
            }
            put!(out, r##"<path class="grid" stroke="#d9dce1" d="M{} 8V{AXIS_HEIGHT}"/>"##, Px(x));
            put!(out, r##"<text class="soft" fill="#565d68" x="{}" y="19">{}</text>"##, Px(x + 4.0), Escaped(&label));
        }
    }
}
