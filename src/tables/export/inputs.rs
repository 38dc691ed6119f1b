//! A project's own tables as sheets that import back unchanged.

use jiff::civil::Time;

use super::{Cell, Sheet};
use crate::i18n::Language;
use crate::tables::grid::Field;
use crate::tables::import::spell::{LARGEST_FRACTION, write_percent};
use crate::tables::schema::Type;
use crate::tables::{Kind, Moment, Table};

pub fn input_sheet(kind: Kind, table: &Table, language: Language) -> Sheet {
    let fields: Vec<_> = table.columns.iter().map(|key| Field::new(kind, key, language)).collect();
    let label = |(column, field): (usize, &Field)| {
        // The unit says that numbers among due dates are minutes, and not a spreadsheet's days.
        let has_minutes =
            field.holds == Type::Moment && table.rows.iter().any(|row| row.cell(column).parse::<f64>().is_ok());
        field.label.clone() + if has_minutes { " (min)" } else { "" }
    };
    let header = fields.iter().enumerate().map(label);
    let rows = table
        .rows
        .iter()
        .map(|row| fields.iter().enumerate().map(|(at, field)| cell(row.cell(at), field.holds)).collect());
    Sheet::new(language.table_name(kind), header, rows)
}

fn cell(text: &str, holds: Type) -> Cell {
    match (holds, Moment::parse(text)) {
        (Type::Text | Type::List | Type::TimeOfDay, _) => text.into(),
        (Type::Share, Some(Moment::Minutes(share))) if share > LARGEST_FRACTION => write_percent(share).as_str().into(),
        (_, Some(Moment::Minutes(number))) => number.into(),
        (Type::Moment | Type::Day, Some(Moment::Day(day))) if day.year() > 1901 => Cell::Date(day),
        // In a workbook midnight would come back as the whole day.
        (Type::Moment, Some(Moment::At(at))) if at.time() != Time::midnight() && at.year() > 1901 => at.into(),
        _ => text.into(),
    }
}
