//! The rows of the shifts table.

use jiff::civil::Date;

use super::{CalendarCause, overlap};
use crate::calendar::{DAY, Shift};
use crate::tables::schema::{Column, Type};
use crate::tables::{Kind, Reader, Record};

pub const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Day {
    /// From Monday as 0.
    Weekday(usize),
    Date(Date),
}

impl Day {
    pub fn parse(text: &str) -> Option<Self> {
        let weekday = WEEKDAYS.iter().position(|name| name.eq_ignore_ascii_case(text));
        weekday.map(Self::Weekday).or_else(|| text.parse().ok().map(Self::Date))
    }
}

pub struct ShiftRow<'a> {
    pub record: Record<'a>,
    pub team: Option<&'a str>,
    pub day: Day,
    /// None closes the day.
    pub shift: Option<Shift>,
}

/// No rows at all if one is unreadable, so that its absence causes no further faults.
pub fn read<'a>(reader: &'a Reader, kind: Kind) -> Vec<ShiftRow<'a>> {
    let rows: Vec<_> = reader.records(kind).into_iter().map(row).collect();
    let rows: Vec<_> = rows.into_iter().collect::<Option<_>>().unwrap_or_default();
    overlap::report(&rows);
    rows
}

pub fn row(record: Record) -> Option<ShiftRow> {
    let day = day(record);
    let shift = shift(record);
    Some(ShiftRow { record, team: record.text("team"), day: day?, shift: shift? })
}

fn day(record: Record) -> Option<Day> {
    let text = record.require("day")?;
    Day::parse(text).or_else(|| record.refuse("day", CalendarCause::NotDay { text: text.into() }))
}

fn shift(record: Record) -> Option<Option<Shift>> {
    let texts = match (record.text("from"), record.text("to")) {
        (None, None) => return Some(None),
        (None, _) => return record.refuse("from", CalendarCause::HalfShift),
        (_, None) => return record.refuse("to", CalendarCause::HalfShift),
        (Some(from), Some(to)) => [("from", from), ("to", to)],
    };
    let [from, to] = texts.map(|(key, _)| time(record, key));
    let shift = Shift::by_the_clock(from?, to?);
    if shift.from == shift.to {
        return record.refuse("to", CalendarCause::NoLength { time: texts[0].1.into() });
    }
    Some(Some(shift))
}

fn time(record: Record, key: &str) -> Option<f64> {
    let text = record.text(key)?;
    minute_of_day(text).or_else(|| record.refuse(key, CalendarCause::NotTime { text: text.into() }))
}

/// Leaves a fault if a day or a time of day cannot be read.
pub fn check_cell(record: Record, column: &Column) {
    match column.holds {
        Type::Day if record.text(column.key).is_some() => _ = day(record),
        Type::TimeOfDay => _ = time(record, column.key),
        _ => {}
    }
}

/// Reads `6:00` or `06:00:30`, up to `24:00`.
pub fn minute_of_day(text: &str) -> Option<f64> {
    let parts: Vec<u8> = text
        .split(':')
        .map(|part| part.parse().ok().filter(|&count| count < 60 && part.len() <= 2))
        .collect::<Option<_>>()?;
    let seconds = parts.iter().zip([3600.0, 60.0, 1.0]).map(|(&part, unit)| f64::from(part) * unit).sum::<f64>();
    (matches!(parts.len(), 2 | 3) && seconds <= 60.0 * DAY).then_some(seconds / 60.0)
}
