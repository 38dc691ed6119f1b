//! Finds rows of one calendar that contradict each other.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;

use super::CalendarCause;
use super::rows::{Day, ShiftRow};
use crate::calendar::{DAY, weekday};
use crate::sort::Sorting;
use crate::tables::fold;

type Days<'a> = BTreeMap<Day, Vec<&'a ShiftRow<'a>>>;

/// Leaves one fault on each row that overlaps an earlier shift, or closes a day that has shifts.
pub fn report(rows: &[ShiftRow]) {
    let mut calendars: BTreeMap<Option<String>, Days> = BTreeMap::new();
    for row in rows {
        calendars.entry(row.team.map(fold)).or_default().entry(row.day).or_default().push(row);
    }
    let mut reported = BTreeSet::new();
    for days in calendars.values() {
        for (&day, rows) in days {
            report_closed_and_open(rows);
            let pairs = match day {
                Day::Weekday(day) => [(on_weekday(days, day + 6), &rows[..]), (&[], &[])],
                Day::Date(date) => {
                    [(on_date(days, date.yesterday().ok()), &rows[..]), (rows, on_date(days, date.tomorrow().ok()))]
                }
            };
            for (eve, day) in pairs {
                report_overlaps(eve, day, &mut reported);
            }
        }
    }
}

fn on_weekday<'a>(days: &'a Days<'a>, weekday: usize) -> &'a [&'a ShiftRow<'a>] {
    days.get(&Day::Weekday(weekday % 7)).map_or(&[], Vec::as_slice)
}

fn on_date<'a>(days: &'a Days<'a>, date: Option<Date>) -> &'a [&'a ShiftRow<'a>] {
    date.map_or(&[], |date| days.get(&Day::Date(date)).map_or_else(|| on_weekday(days, weekday(date)), Vec::as_slice))
}

fn report_closed_and_open(rows: &[&ShiftRow]) {
    let Some(open) = rows.iter().find(|row| row.shift.is_some()) else { return };
    for closed in rows.iter().filter(|row| row.shift.is_none()) {
        closed.record.fault("day", CalendarCause::ClosedAndOpen { row: open.record.row_number().to_string() });
    }
}

fn report_overlaps(eve: &[&ShiftRow], day: &[&ShiftRow], reported: &mut BTreeSet<usize>) {
    let rows = eve.iter().map(|row| (row, -DAY)).chain(day.iter().map(|row| (row, 0.0)));
    let mut shifts: Vec<_> = rows
        .filter_map(|(row, midnight)| row.shift.map(|shift| (midnight + shift.from, midnight + shift.to, row)))
        .collect();
    shifts.sort_rising(|shift| shift.0);
    let hours = |row: &ShiftRow| ["from", "to"].map(|key| row.record.text(key).unwrap_or_default()).join("–");
    let mut latest: Option<(f64, &ShiftRow)> = None;
    for (from, to, row) in shifts {
        if let Some((_, other)) = latest.filter(|&(end, _)| from < end && reported.insert(row.record.index)) {
            let number = other.record.row_number().to_string();
            row.record.fault("from", CalendarCause::Overlap { shift: hours(row), other: hours(other), row: number });
        }
        if latest.is_none_or(|(end, _)| to > end) {
            latest = Some((to, row));
        }
    }
}
