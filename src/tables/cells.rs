//! Faults that a cell has by itself, whatever the problem makes of it.

use super::calendar::check_cell;
use super::schema::{FORBIDDEN, Type};
use super::{Kind, Reader, Tables};
use crate::fault::Faults;

pub fn check_cells(tables: &Tables) -> Faults {
    let reader = Reader::new(tables);
    for (kind, table) in tables.iter() {
        let records = reader.records(kind);
        for column in kind.columns().iter().filter(|column| table.column(column.key).is_some()) {
            let spellings = if let Type::Choice(spellings) = column.holds { spellings } else { &[] };
            let choices: Vec<_> = spellings.iter().map(|&spelling| (spelling, ())).collect();
            for record in &records {
                match column.holds {
                    Type::Minutes if kind == Kind::Setups && record.text(column.key) == Some(FORBIDDEN) => {}
                    Type::Number | Type::Count | Type::Share | Type::Priority | Type::Minutes => {
                        _ = record.number(column.key)
                    }
                    Type::Moment => _ = record.moment(column.key),
                    Type::Flag => _ = record.flag(column.key),
                    Type::Choice(_) => _ = record.choice(column.key, &choices),
                    Type::Day | Type::TimeOfDay => check_cell(*record, column),
                    Type::Text | Type::List => {}
                }
            }
        }
    }
    reader.check().err().unwrap_or_default()
}
