//! Faults that a table has by itself, which are found even while its problem cannot be built.

use super::calendar::{Exceptions, ShiftTable, check_cell};
use super::schema::{FORBIDDEN, Type};
use super::shop::RampDays;
use super::{Days, Kind, Reader, Tables};
use crate::fault::Faults;

/// A cell may have several.
pub fn check_cells(tables: &Tables) -> Faults {
    let reader = Reader::new(tables);
    for (kind, table) in tables.iter() {
        let records = reader.records(kind);
        for (key, column) in table.columns.iter().filter_map(|key| Some((key, kind.column(key)?))) {
            let spellings = if let Type::Choice(spellings) = column.holds { spellings } else { &[] };
            let choices: Vec<_> = spellings.iter().map(|&spelling| (spelling, ())).collect();
            for record in &records {
                match column.holds {
                    Type::Minutes if kind == Kind::Setups && record.text(key) == Some(FORBIDDEN) => {}
                    _ if kind.takes_days(key) && record.text(key).and_then(Days::parse).is_some() => {}
                    Type::Number | Type::Count | Type::Share | Type::Priority | Type::Minutes => _ = record.number(key),
                    Type::Moment => _ = record.moment(key),
                    Type::Flag => _ = record.flag(key),
                    Type::Choice(_) => _ = record.choice(key, &choices),
                    Type::Day | Type::TimeOfDay => check_cell(*record, column),
                    Type::Text | Type::List => {}
                }
            }
        }
    }
    for kind in [Kind::Shifts, Kind::LineShifts] {
        ShiftTable::read(&reader, kind);
    }
    Exceptions::read(&reader);
    for record in [Kind::Ramps, Kind::LineRamps].into_iter().flat_map(|kind| reader.records(kind)) {
        RampDays::read_day(&record);
    }
    reader.check().err().unwrap_or_default()
}
