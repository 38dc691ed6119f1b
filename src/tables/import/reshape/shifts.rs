//! A row for each day, and for each stretch of work between breaks.

use std::sync::Arc;

use jiff::civil::Date;

use crate::calendar::DAY;
use crate::fault::{Fault, Faults};
use crate::tables::calendar::{WEEKDAYS, minute_of_day};
use crate::tables::import::ImportCause;
use crate::tables::import::grid::Value;
use crate::tables::import::spell::{self, Mark, RANGE, weekdays};
use crate::tables::schema::Type;
use crate::tables::{Kind, Row, Table};

/// A longer range of dates is a slip in a year, and is left for the calendar to refuse.
const MOST_DAYS: usize = 400;

/// A shift from Monday to Friday is five shifts, and a shutdown is a closed day for each of its dates.
pub fn expand_days(kind: Kind, table: &mut Table) {
    let Some(column) = table.column("day").filter(|_| kind.lists_hours()) else { return };
    let each_day = |row: &Arc<Row>| match days(row.cell(column)) {
        Some(days) if days != [row.cell(column)] => days.iter().map(|day| with(row, column, day)).collect(),
        _ => vec![row.clone()],
    };
    table.rows = table.rows.iter().flat_map(each_day).collect();
}

fn days(cell: &str) -> Option<Vec<String>> {
    let Some((first, last)) = cell.split_once(RANGE) else {
        return Some(weekdays(cell)?.into_iter().map(String::from).collect());
    };
    let first: Date = first.parse().ok()?;
    let last: Date = last.parse().ok()?;
    let dates = std::iter::successors(Some(first), |day| day.tomorrow().ok()).take_while(|day| *day <= last);
    let days: Vec<_> = dates.take(MOST_DAYS + 1).map(|day| day.to_string()).collect();
    (1..=MOST_DAYS).contains(&days.len()).then_some(days)
}

fn with(row: &Arc<Row>, column: usize, text: &str) -> Arc<Row> {
    let mut row = Row::clone(row);
    row.cells.set(column, text);
    Arc::new(row)
}

enum Break {
    /// Times of day, in minutes.
    Between(f64, f64),
    Lasting(f64),
}

impl Break {
    fn read(from: &str, to: &str, both: &str) -> Option<Self> {
        let minute = |text: &str| minute_of_day(&spell::typed(text, Type::TimeOfDay, Mark::Point, None));
        let [from, to] = spell::ends_of_range(both, |end| minute(end).is_some()).unwrap_or([from, to]);
        if let Some((from, to)) = minute(from).zip(minute(to)) {
            return Some(Self::Between(from, to));
        }
        // A bare 1 may be a minute or an hour, and 12:00 a length or a time of day.
        let length: f64 = spell::typed(both, Type::Minutes, Mark::Point, None).parse().ok()?;
        let length = Some(length).filter(|length| (5.0..=240.0).contains(length))?;
        Some(minute(from).map_or(Self::Lasting(length), |from| Self::Between(from, from + length)))
    }
}

/// A shift with a lunch break is two shifts.
pub fn split_at_breaks(kind: Kind, table: &mut Table, warnings: &mut Faults, faults: &mut Faults) {
    let columns = ["break_from", "break_to", "break"].map(|key| table.take_column(key).unwrap_or_default());
    let Some((from, to)) = table.column("from").zip(table.column("to")) else { return };
    let mut rows = Vec::new();
    let mut first_unplaced = None;
    for (index, row) in table.rows.iter().enumerate() {
        let cells = [0, 1, 2].map(|at| columns[at].get(index).map_or("", String::as_str));
        let has_break = cells.iter().any(|cell| !matches!(*cell, "" | "-" | "0" | "00:00"));
        let Some((start, end)) = minute_of_day(row.cell(from)).zip(minute_of_day(row.cell(to))).filter(|_| has_break)
        else {
            rows.push(row.clone());
            continue;
        };
        let since_start = |minute: f64| (minute - start).rem_euclid(DAY);
        let length = if end > start { end - start } else { end + DAY - start };
        let pause = Break::read(cells[0], cells[1], cells[2]).map(|pause| match pause {
            Break::Between(from, to) => (since_start(from), since_start(to)),
            Break::Lasting(minutes) => {
                first_unplaced.get_or_insert(index);
                let from = ((length - minutes) / 2.0).floor();
                (from, from + minutes)
            }
        });
        match pause {
            // As when Saturday ends before lunch.
            Some((stop, resume)) if stop >= length && stop < resume => rows.push(row.clone()),
            Some((stop, resume)) if 0.0 < stop && stop < resume && resume < length => {
                rows.push(with(row, to, &clock(start + stop)));
                let rest = with(row, from, &clock(start + resume));
                rows.extend(if start + resume < DAY { vec![rest] } else { on_the_next_days(table, &rest) });
            }
            _ => {
                let text = spell::excerpt(cells.join(" ").trim());
                faults.push(Fault::at(table.place(kind, Some(index), None), ImportCause::BadBreak { text }));
            }
        }
    }
    if first_unplaced.is_some() {
        warnings.push(Fault::at(table.place(kind, first_unplaced, None), ImportCause::BreakInTheMiddle));
    }
    table.rows = rows;
}

/// What is left of a night shift after a break past midnight belongs to the next day.
fn on_the_next_days(table: &Table, row: &Arc<Row>) -> Vec<Arc<Row>> {
    let Some(column) = table.column("day") else { return vec![row.clone()] };
    let next = |day: String| match WEEKDAYS.iter().position(|name| *name == day) {
        Some(weekday) => WEEKDAYS[(weekday + 1) % 7].to_owned(),
        None => day.parse::<Date>().and_then(Date::tomorrow).map_or(day, |date| date.to_string()),
    };
    let days = days(row.cell(column)).unwrap_or_else(|| vec![row.cell(column).into()]);
    days.into_iter().map(|day| with(row, column, &next(day))).collect()
}

fn clock(minute: f64) -> String {
    spell::text(Value::Span(minute.rem_euclid(DAY))).into()
}
