//! The hours of a plant and of its lines.

use jiff::civil::{DateTime, Time};

use crate::calendar::{Calendar, Roster, Shift, elapsed};
use crate::fault::Faults;
use crate::plant::{Horizon, Hours, Line};
use crate::tables::calendar::{CalendarCause, Exceptions, ShiftTable};
use crate::tables::{Kind, Reader, Record, Tables, fold};

struct Shifts<'a> {
    of_lines: ShiftTable<'a>,
    /// The shop's, where the lines' table has no rows for the whole plant.
    of_shop: Option<ShiftTable<'a>>,

    exceptions: Exceptions<'a>,
    start: DateTime,
    day_minutes: f64,
}

impl<'a> Shifts<'a> {
    fn read(reader: &'a Reader, start: DateTime, day_minutes: f64) -> Self {
        let of_lines = ShiftTable::read(reader, Kind::LineShifts);
        let of_shop = of_lines.first_row_of(None).is_none().then(|| ShiftTable::read(reader, Kind::Shifts));
        Self { of_lines, of_shop, exceptions: Exceptions::read(reader), start, day_minutes }
    }

    fn of_plant(&self) -> &ShiftTable<'a> {
        self.of_shop.as_ref().unwrap_or(&self.of_lines)
    }

    /// If no row names a weekday: Monday to Friday, for a day's minutes from the start's time of day.
    fn roster(&self, line: Option<&str>) -> Roster {
        let mut roster = Roster::default();
        if !self.of_plant().names_weekdays(None) && !self.of_lines.names_weekdays(line) {
            let from = elapsed(self.start.date().to_datetime(Time::midnight()), self.start);
            roster.weekdays[..5].fill(vec![Shift { from, to: from + self.day_minutes }]);
        }
        self.exceptions.close_days(&mut roster, None);
        self.of_plant().lay_over(&mut roster, None);
        line.inspect(|line| self.exceptions.close_days(&mut roster, Some(line)));
        self.of_lines.lay_over(&mut roster, line);
        self.exceptions.change_hours(&mut roster, line);
        roster
    }

    fn plant_calendar(&self) -> Calendar {
        self.roster(None).calendar(self.start).unwrap_or_else(|| {
            self.of_plant().first_row_of(None).inspect(|row| row.fault("", CalendarCause::NoWorkingTime));
            Calendar::always_open(self.start)
        })
    }
}

/// The calendar on which the plant's working minutes become dates.
pub fn working_calendar(tables: &Tables, start: DateTime, day_minutes: f64) -> Result<Calendar, Faults> {
    let reader = Reader::new(tables);
    let calendar = Shifts::read(&reader, start, day_minutes).plant_calendar();
    reader.check().map(|()| calendar)
}

pub fn line_rosters(tables: &Tables, start: DateTime, day_minutes: f64, lines: &[&str]) -> Vec<Roster> {
    let reader = Reader::new(tables);
    let shifts = Shifts::read(&reader, start, day_minutes);
    lines.iter().map(|&line| shifts.roster(Some(line))).collect()
}

/// Gives each line that has shifts, downtime or overtime of its own its hours. Gives the minutes of each line's day.
pub fn set_hours(reader: &Reader, lines: &mut [Line], start: DateTime, horizon: Horizon) -> Vec<f64> {
    let shifts = Shifts::read(reader, start, horizon.day_minutes);
    let end = shifts.plant_calendar().end_at(horizon.minutes());
    let set = |line: &mut Line| {
        let is_own = |row: &Record| row.text("team").is_some_and(|team| fold(team) == fold(&line.name));
        let row =
            shifts.of_lines.first_row_of(Some(&line.name)).or_else(|| shifts.exceptions.records().find(is_own))?;
        let roster = shifts.roster(Some(&line.name));
        let never_works = || row.refuse("team", CalendarCause::TeamNeverWorks { team: line.name.clone() });
        let calendar = roster.calendar(start).or_else(never_works)?;
        let share = calendar.worked_by(end) / horizon.minutes();
        if share > 0.0 {
            line.hours = Some(Hours { calendar, share });
        } else {
            line.operators = 0;
        }
        roster.longest_day()
    };
    lines.iter_mut().map(set).map(|day| day.unwrap_or(horizon.day_minutes)).collect()
}
