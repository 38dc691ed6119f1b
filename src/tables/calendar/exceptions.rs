//! The downtime and overtime tables, which take hours from a roster and add to it.

use jiff::civil::Date;

use super::CalendarCause;
use super::rows::{Day, ShiftRow, row};
use crate::calendar::{DAY, Roster, Shift};
use crate::tables::{Kind, Reader, Record, fold};

struct Exception<'a> {
    record: Record<'a>,
    /// Folded. None for the whole plant.
    team: Option<String>,
    date: Date,
    /// None for the whole day.
    hours: Option<Shift>,
}

pub struct Exceptions<'a> {
    downtime: Vec<Exception<'a>>,
    overtime: Vec<Exception<'a>>,
}

impl<'a> Exceptions<'a> {
    /// Faults are left in the reader.
    pub fn read(reader: &'a Reader) -> Self {
        let read = |kind: Kind| {
            let exception = |ShiftRow { record, team, day, shift }: ShiftRow<'a>| match day {
                Day::Weekday(_) => record.refuse("day", CalendarCause::NotDate),
                Day::Date(_) if kind == Kind::Overtime && shift.is_none() => record.require("from").and(None),
                Day::Date(date) => Some(Exception { record, team: team.map(fold), date, hours: shift }),
            };
            reader.records(kind).into_iter().filter_map(row).filter_map(exception).collect()
        };
        Self { downtime: read(Kind::Downtime), overtime: read(Kind::Overtime) }
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'a>> {
        self.downtime.iter().chain(&self.overtime).map(|exception| exception.record)
    }

    /// Closes the whole days of a team, or with None of the plant. This comes before that owner's dated shifts.
    pub fn close_days(&self, roster: &mut Roster, team: Option<&str>) {
        let team = team.map(fold);
        for exception in self.downtime.iter().filter(|exception| exception.hours.is_none() && exception.team == team) {
            roster.dates.insert(exception.date, Vec::new());
        }
    }

    /// Adds the overtime of the plant and of the team, and then takes their hours of downtime away. This comes last.
    pub fn change_hours(&self, roster: &mut Roster, team: Option<&str>) {
        let team = team.map(fold);
        let is_off = |date: Date| {
            self.downtime
                .iter()
                .any(|off| off.date == date && off.hours.is_none() && off.team.is_some() && off.team == team)
        };
        let applies = |exception: &&Exception| exception.team.is_none() || exception.team == team;
        for Exception { date, hours, .. } in
            self.overtime.iter().filter(applies).filter(|own| own.team.is_some() || !is_off(own.date))
        {
            let shifts = roster.on(*date).iter().copied().chain(*hours).collect();
            roster.dates.insert(*date, shifts);
        }
        for (date, down) in
            self.downtime.iter().filter(applies).filter_map(|exception| Some((exception.date, exception.hours?)))
        {
            // A night shift runs into the next day, and so may the downtime.
            for (day, offset) in [(date.yesterday().ok(), DAY), (Some(date), 0.0), (date.tomorrow().ok(), -DAY)] {
                let Some(day) = day else { continue };
                let around = |shift: &Shift| {
                    [
                        Shift { to: shift.to.min(down.from + offset), ..*shift },
                        Shift { from: shift.from.max(down.to + offset), ..*shift },
                    ]
                };
                let shifts: Vec<_> =
                    roster.on(day).iter().flat_map(around).filter(|shift| shift.from < shift.to).collect();
                if shifts != roster.on(day) {
                    roster.dates.insert(day, shifts);
                }
            }
        }
    }
}
