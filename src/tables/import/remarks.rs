//! What the planner should know about how a sheet's columns and cells were read.

use super::body::Field;
use super::grid::{Grid, GridRow, Shown, Value};
use super::layout::{is_in_hours, is_unplanned_column};
use super::spell::{self, Style, Unit};
use super::{Heading, Import, ImportCause, Part, Role};
use crate::fault::{Fault, Faults};
use crate::tables::schema::Type;
use crate::tables::{Kind, Moment, Tables};

const MOST_NAMES: usize = 30;
const LIKELY_YEARS: std::ops::RangeInclusive<i16> = 1990..=2100;

/// The first few names. The message says how many more there are.
fn listed(names: &[String]) -> (String, usize) {
    (names[..names.len().min(MOST_NAMES)].join(", "), names.len().saturating_sub(MOST_NAMES))
}

/// `units` are the columns that gave others their unit.
pub fn columns_left_out(grid: &Grid, part: &Part, units: &[Option<u32>]) -> Vec<String> {
    let has_cells = |heading: &&Heading| grid.sample(part.header, heading.column).next().is_some();
    let unread = part
        .headings
        .iter()
        .filter(|heading| heading.role == Role::LeftOut && !units.contains(&Some(heading.column)))
        .filter(has_cells);
    unread.map(|heading| spell::excerpt(&heading.name())).collect()
}

/// A misspelt header would otherwise lose its column without a word.
pub fn on_columns(part: &Part) -> Faults {
    let mut remarks = Faults::new();
    let mut kept = Vec::new();
    for heading in &part.headings {
        let place = || part.cell_place(part.header, heading);
        match &heading.role {
            Role::Field(key) if heading.is_guess => {
                remarks.push(Fault::at(place(), ImportCause::Guessed { key: key.clone() }));
            }
            Role::Field(_) if is_in_hours(part, heading) && heading.unit == Some(Unit::Hours) => {
                remarks.push(Fault::at(place(), ImportCause::DecimalHours))
            }
            Role::Attribute if part.kind == Some(Kind::Models) => {}
            Role::Attribute if is_unplanned_column(&heading.label) => {
                remarks.push(Fault::at(place(), ImportCause::ColumnNotPlanned));
            }
            Role::Attribute => kept.push(spell::excerpt(&heading.name())),
            _ => {}
        }
    }
    let left_out = &part.source.columns_left_out;
    if !left_out.is_empty() {
        let (names, more) = listed(left_out);
        remarks.push(Fault::at(part.place(None), ImportCause::ColumnsLeftOut { count: left_out.len(), names, more }));
    }
    if !kept.is_empty() {
        let (names, more) = listed(&kept);
        remarks.push(Fault::at(part.place(None), ImportCause::ColumnsKept { count: kept.len(), names, more }));
    }
    remarks
}

/// One remark for a column, on the first cell that calls for it.
pub fn on_cells(part: &Part, lines: &[GridRow], field: &Field, style: &Style) -> Option<Fault> {
    let heading = &part.headings[field.heading];
    let cause = |value: Value<&str>| match field.holds {
        _ if !field.is_own && matches!(value, Value::Formatted(_, Shown::Uncalculated)) => {
            Some(ImportCause::Uncalculated)
        }
        Type::Share if !heading.label.contains('%') && spell::is_bare_percentage(value, style) => {
            Some(ImportCause::ReadAsPercent { text: spell::text(value).into() })
        }
        Type::Priority if matches!(value, Value::Text(text) if spell::priority(text).is_some()) => {
            Some(ImportCause::PriorityWords)
        }
        Type::Moment | Type::Day => unlikely_year(value, field, style).map(|year| ImportCause::UnlikelyYear { year }),
        _ => None,
    };
    let (row, cause) = lines.iter().find_map(|line| Some((line.number(), cause(line.get(field.column))?)))?;
    Some(Fault::at(part.cell_place(row, heading), cause))
}

fn unlikely_year(value: Value<&str>, field: &Field, style: &Style) -> Option<String> {
    let year = match value {
        Value::Date(date) => date.year(),
        // Most dates name this century, and need not be read again.
        Value::Text(text) if text.len() > 7 && !text.contains("202") && !text.contains("203") => {
            match Moment::parse(&spell::spell(value, field.holds, style).ok()?)? {
                Moment::Day(day) => day.year(),
                Moment::At(moment) => moment.year(),
                Moment::Minutes(_) => return None,
            }
        }
        _ => return None,
    };
    (!LIKELY_YEARS.contains(&year)).then(|| format!("{year:04}"))
}

/// The import's first table keeps the names, so that they can still be seen afterwards.
pub fn note_sheets_left_out(import: &mut Import) {
    let Some((kind, _)) = import.tables.iter().next() else { return };
    let Some(source) = import.tables.edit(kind).sources.first_mut() else { return };
    for part in import.parts.iter().filter(|part| part.kind.is_none()) {
        source.sheets_left_out.push(spell::excerpt(&part.source.name()));
    }
}

/// The columns and sheets that came with these tables, and that a plan would have to obey but does not.
pub fn not_planned(tables: &Tables) -> Vec<&str> {
    let has_limits = [Kind::Resources, Kind::Materials, Kind::Supplies].iter().any(|&kind| tables.row_count(kind) > 0);
    let names = tables.iter().filter(|(kind, _)| *kind != Kind::Models).flat_map(|(kind, table)| {
        let columns_left_out = table.sources.iter().flat_map(|source| &source.columns_left_out);
        let own_columns = table.columns.iter().filter(move |key| kind.column(key).is_none());
        let sheets = table.sources.iter().flat_map(|source| &source.sheets_not_planned).filter(move |_| !has_limits);
        own_columns.chain(columns_left_out).filter(|label| is_unplanned_column(label)).chain(sheets)
    });
    names.map(String::as_str).collect()
}
