//! A team, and when it works.

use jiff::civil::DateTime;

use crate::calendar::{Calendar, Roster};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Team {
    /// The first stage that it is listed under.
    pub stage: usize,
    /// None for a team that is always open.
    pub calendar: Option<Calendar>,
    /// The shifts behind the calendar, which the checker counts for itself.
    pub roster: Roster,
}

impl Team {
    pub fn always_open(stage: usize) -> Self {
        Self { stage, ..Self::default() }
    }

    /// A roster with no working time leaves the team always open.
    pub fn on_shifts(stage: usize, roster: Roster, start: DateTime) -> Self {
        let calendar = roster.calendar(start).filter(|calendar| !calendar.is_always_open());
        Self { stage, calendar, roster }
    }

    /// One that is open whenever any of these is.
    pub fn open_with_any(teams: &[Self]) -> Self {
        let start = teams.iter().map(|team| Some(team.calendar.as_ref()?.start())).collect::<Option<Vec<_>>>();
        let Some(&start) = start.as_ref().and_then(|starts| starts.first()) else { return Self::default() };
        let mut rosters: Vec<_> = teams.iter().map(|team| &team.roster).collect();
        rosters.dedup();
        let mut union = Roster::default();
        for roster in &rosters {
            union.weekdays.iter_mut().zip(&roster.weekdays).for_each(|(all, own)| all.extend(own));
            for &date in roster.dates.keys() {
                let shifts = |other: &&Roster| other.on(date).to_vec();
                union.dates.entry(date).or_insert_with(|| rosters.iter().flat_map(shifts).collect());
            }
        }
        Self::on_shifts(0, union, start)
    }

    #[inline]
    pub fn worked_by(&self, elapsed: f64) -> f64 {
        self.calendar.as_ref().map_or(elapsed, |calendar| calendar.worked_by(elapsed))
    }

    #[inline]
    pub fn start_at(&self, worked: f64) -> f64 {
        self.calendar.as_ref().map_or(worked, |calendar| calendar.start_at(worked))
    }

    #[inline]
    pub fn end_at(&self, worked: f64) -> f64 {
        self.calendar.as_ref().map_or(worked, |calendar| calendar.end_at(worked))
    }

    #[inline]
    pub fn next_open(&self, elapsed: f64) -> f64 {
        self.calendar.as_ref().map_or(elapsed, |calendar| calendar.next_open(elapsed))
    }
}
