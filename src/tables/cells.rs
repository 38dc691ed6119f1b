//! Faults that a cell has by itself, whatever the problem makes of it.

use super::calendar::check_cell;
use super::schema::{FORBIDDEN, Type};
use super::{Kind, Reader, Tables};
use crate::fault::Faults;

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
    reader.check().err().unwrap_or_default()
}
