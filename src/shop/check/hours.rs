//! Counts a team's working minutes from its shifts.

use std::collections::BTreeMap;

use crate::calendar::Shift;
use crate::shop::Team;
use crate::sort::Sorting;

const DAY: f64 = 1440.0;

/// Days are numbered from the Monday of the start's week.
#[derive(Default)]
pub struct Hours {
    /// The start, in minutes from that Monday's midnight.
    start: f64,
    /// Empty for a team that is always open.
    weekdays: Vec<Day>,
    /// Each day that a date changes, with the minutes that it and all earlier ones add to the usual weeks.
    unusual: BTreeMap<i64, (Day, f64)>,
    before_start: f64,
}

/// The spans of a day that are open, in order and apart.
struct Day(Vec<(f64, f64)>);

impl Day {
    fn new(yesterdays: &[Shift], todays: &[Shift]) -> Self {
        let carried = yesterdays.iter().map(|shift| (shift.from - DAY, shift.to - DAY));
        let mut spans: Vec<_> = carried.chain(todays.iter().map(|shift| (shift.from, shift.to))).collect();
        spans.sort_rising(|span| span.0);
        let mut covered = 0.0_f64;
        for (from, to) in &mut spans {
            *from = from.max(covered).min(DAY);
            *to = to.max(*from).min(DAY);
            covered = *to;
        }
        Self(spans)
    }

    fn open_by(&self, minute: f64) -> f64 {
        self.0.iter().map(|&(from, to)| (minute.min(to) - from).max(0.0)).sum()
    }
}

impl Hours {
    pub fn of(team: &Team) -> Self {
        let Some(start) = team.calendar.as_ref().map(|calendar| calendar.start()) else { return Self::default() };
        let weekday = i64::from(start.weekday().to_monday_zero_offset());
        let number = |date: jiff::civil::Date| weekday + date.duration_since(start.date()).as_hours() / 24;
        let dated: BTreeMap<_, _> = team.roster.dates.iter().map(|(&date, shifts)| (number(date), shifts)).collect();
        let usual = |day: i64| &team.roster.weekdays[day.rem_euclid(7) as usize];
        let shifts = |day: i64| dated.get(&day).copied().unwrap_or(usual(day));
        let since_midnight = start.time().duration_since(jiff::civil::Time::midnight()).as_secs_f64() / 60.0;
        let mut hours = Self {
            start: weekday as f64 * DAY + since_midnight,
            weekdays: (0..7).map(|day| Day::new(usual(day - 1), usual(day))).collect(),
            ..Self::default()
        };
        let mut added = 0.0;
        for day in dated.keys().flat_map(|&day| [day, day + 1]) {
            if !hours.unusual.contains_key(&day) {
                let own = Day::new(shifts(day - 1), shifts(day));
                added += own.open_by(DAY) - hours.weekdays[day.rem_euclid(7) as usize].open_by(DAY);
                hours.unusual.insert(day, (own, added));
            }
        }
        hours.before_start = hours.worked_by(0.0);
        hours
    }

    /// The open minutes between the start and a moment.
    pub fn worked_by(&self, moment: f64) -> f64 {
        if self.weekdays.is_empty() {
            return moment;
        }
        let since_monday = self.start + moment;
        let day = (since_monday / DAY).floor() as i64;
        let weekday = day.rem_euclid(7) as usize;
        let whole = |days: &[Day]| days.iter().map(|day| day.open_by(DAY)).sum::<f64>();
        let usual = day.div_euclid(7) as f64 * whole(&self.weekdays) + whole(&self.weekdays[..weekday]);
        let added = self.unusual.range(..day).next_back().map_or(0.0, |(_, (_, added))| *added);
        let today = self.unusual.get(&day).map_or(&self.weekdays[weekday], |(own, _)| own);
        usual + added + today.open_by(since_monday - day as f64 * DAY) - self.before_start
    }
}
