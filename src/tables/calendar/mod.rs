//! Builds calendars from the shifts, downtime and overtime tables.
//!
//! A day takes its shifts from the first of these that has a row for it: the team's date, the
//! plant's date, the team's weekday, the plant's weekday. A whole day of downtime closes a
//! date as a row with no times would. Overtime then adds hours, and hours of downtime take some away.

mod edit;
mod exceptions;
mod overlap;
mod rows;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

pub use self::edit::{add_shift, close_day};
pub use self::exceptions::Exceptions;
use self::rows::{Day, ShiftRow};
pub(super) use self::rows::{WEEKDAYS, check_cell, minute_of_day};
use super::{Kind, Names, Reader, Record, fold};
use crate::calendar::{Calendar, Roster, Shift};

messages! {
    pub enum CalendarCause {
        NotDay { text: String } = "calendar-not-day",
        NotDate = "calendar-not-date",
        NotTime { text: String } = "calendar-not-time",
        HalfShift = "calendar-half-shift",
        NoLength { time: String } = "calendar-no-length",
        UnknownTeam { team: String } = "calendar-unknown-team",
        Overlap { shift: String, other: String, row: String } = "calendar-overlap",
        ClosedAndOpen { row: String } = "calendar-closed-and-open",
        NoWorkingTime = "calendar-no-working-time",
        TeamNeverWorks { team: String } = "calendar-team-never-works",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calendars {
    pub plant: Calendar,
    /// In the order in which the teams were given.
    pub teams: Vec<Calendar>,
}

/// The calendars of the plant and of these teams; always open where there are no shifts.
/// Faults are left in the reader, and a calendar with a fault must not be used.
pub fn calendars(reader: &Reader, start: DateTime, teams: &[String]) -> Calendars {
    let rows = rows::read(reader, Kind::Shifts);
    let names: Names = teams.iter().collect();
    let mut plant_rows = Vec::new();
    let mut team_rows = vec![Vec::new(); teams.len()];
    for row in &rows {
        match row.team.map(|team| names.find(team).ok_or(team)) {
            None => plant_rows.push(row),
            Some(Ok(team)) => team_rows[team].push(row),
            Some(Err(team)) => row.record.fault("team", CalendarCause::UnknownTeam { team: team.into() }),
        }
    }
    let own_rows = |team: &String| names.find(team).map_or(&[][..], |team| &team_rows[team]);
    let exceptions = Exceptions::read(reader);
    for (record, team) in exceptions.records().filter_map(|record| Some((record, record.text("team")?))) {
        if names.find(team).is_none() {
            record.fault("team", CalendarCause::UnknownTeam { team: team.into() });
        }
    }
    let plant = roster(&plant_rows, &[], &exceptions, None).calendar(start);
    let own_calendar = |team: &String| {
        let own = own_rows(team);
        let calendar = roster(&plant_rows, own, &exceptions, Some(team)).calendar(start);
        if let Some(first) = own.first().filter(|_| calendar.is_none()) {
            first.record.fault("team", CalendarCause::TeamNeverWorks { team: team.clone() });
        }
        calendar
    };
    let calendars: Vec<_> = teams.iter().map(own_calendar).collect();
    // Where every team has a week of its own, the plant's rows may be holidays alone.
    let follows_plant = teams.is_empty() || teams.iter().any(|team| own_rows(team).is_empty());
    if let Some(first) = plant_rows.first().filter(|_| plant.is_none() && follows_plant) {
        first.record.fault("", CalendarCause::NoWorkingTime);
    }
    let or_open = |calendar: Option<Calendar>| calendar.unwrap_or_else(|| Calendar::always_open(start));
    Calendars { plant: or_open(plant), teams: calendars.into_iter().map(or_open).collect() }
}

/// The shifts of these teams, for a tablet that has no tables. Faults are left in the reader.
pub fn rosters(reader: &Reader, teams: &[&str]) -> Vec<Roster> {
    let rows = rows::read(reader, Kind::Shifts);
    let mut by_team: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for row in &rows {
        by_team.entry(row.team.map(fold)).or_default().push(row);
    }
    let rows_of = |team: Option<String>| by_team.get(&team).map_or(&[][..], Vec::as_slice);
    let exceptions = Exceptions::read(reader);
    teams.iter().map(|team| roster(rows_of(None), rows_of(Some(fold(team))), &exceptions, Some(team))).collect()
}

fn roster(plant: &[&ShiftRow], own: &[&ShiftRow], exceptions: &Exceptions, team: Option<&str>) -> Roster {
    let mut roster = Roster::default();
    // With no rows for the plant, a team that only names days off works round the clock otherwise.
    if plant.is_empty() && own.iter().all(|row| matches!(row.day, Day::Date(_)) && row.shift.is_none()) {
        roster.weekdays.fill(vec![Shift::ALL_DAY]);
    }
    exceptions.close_days(&mut roster, None);
    overlay(&mut roster, shifts(plant));
    team.inspect(|team| exceptions.close_days(&mut roster, Some(team)));
    overlay(&mut roster, shifts(own));
    exceptions.change_hours(&mut roster, team);
    roster
}

fn shifts(rows: &[&ShiftRow]) -> impl Iterator<Item = (Day, Option<Shift>)> + Clone {
    rows.iter().map(|row| (row.day, row.shift))
}

/// The rows replace the shifts of the days that they name.
fn overlay<S>(roster: &mut Roster<S>, rows: impl Iterator<Item = (Day, Option<S>)> + Clone) {
    for (day, _) in rows.clone() {
        shifts_on(roster, day).clear();
    }
    for (day, shift) in rows {
        shifts_on(roster, day).extend(shift);
    }
}

/// A table of shifts, to lay over a usual week. Faults are left in the reader.
pub struct ShiftTable<'a>(Vec<ShiftRow<'a>>);

impl<'a> ShiftTable<'a> {
    pub fn read(reader: &'a Reader, kind: Kind) -> Self {
        Self(rows::read(reader, kind))
    }

    /// With None, the whole plant's.
    fn rows_of(&self, team: Option<&str>) -> Vec<&ShiftRow<'a>> {
        let team = team.map(fold);
        self.0.iter().filter(|row| row.team.map(fold) == team).collect()
    }

    pub fn first_row_of(&self, team: Option<&str>) -> Option<Record<'a>> {
        self.rows_of(team).first().map(|row| row.record)
    }

    pub fn names_weekdays(&self, team: Option<&str>) -> bool {
        self.rows_of(team).iter().any(|row| matches!(row.day, Day::Weekday(_)))
    }

    pub fn lay_over(&self, roster: &mut Roster, team: Option<&str>) {
        overlay(roster, shifts(&self.rows_of(team)));
    }
}

fn shifts_on<S>(roster: &mut Roster<S>, day: Day) -> &mut Vec<S> {
    match day {
        Day::Weekday(weekday) => &mut roster.weekdays[weekday],
        Day::Date(date) => roster.dates.entry(date).or_default(),
    }
}
