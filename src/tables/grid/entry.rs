//! What only typing can get wrong. All else is for the readers of the tables to refuse.

use crate::fault::{Fault, Faults, Place};
use crate::tables::schema::Type;
use crate::tables::{Kind, Names, Table, Tables, fold};

messages! {
    pub enum EntryCause {
        Needed = "data-needed",
        ModelOrLot = "data-model-or-lot",
        Taken { name: String } = "data-name-taken",
        Unknown { name: String } = "data-name-unknown",
        BareNumber { text: String } = "typed-bare-number",
        NotCount { text: String } = "typed-not-count",
    }
}

/// The cells that a form's row lacks, and the names that it mistakes. Each fault names its column.
pub fn check_row(kind: Kind, cells: &[(String, String)], tables: &Tables) -> Faults {
    let mut row = Table::default();
    row.push(cells.iter().map(|(key, cell)| (key.as_str(), cell.clone())));
    let at = |key: &str| Place { column: Some(key.into()), ..Place::default() };
    // A closed day has no times, and a team's first setup comes from nothing.
    let needed = kind
        .columns()
        .iter()
        .filter(|column| column.required && column.holds != Type::TimeOfDay && column.key != "from");
    let mut faults: Faults = needed
        .filter(|column| row.cell(0, column.key).is_empty())
        .map(|column| Fault::at(at(column.key), EntryCause::Needed))
        .collect();
    if let Some((key, table)) = kind.name_column().zip(tables.get(kind)) {
        let name = fold(row.cell(0, key));
        if !name.is_empty() && (0..table.rows.len()).any(|index| fold(table.cell(index, key)) == name) {
            faults.push(Fault::at(at(key), EntryCause::Taken { name: row.cell(0, key).into() }));
        }
    }
    if kind == Kind::Routes && row.cell(0, "model").is_empty() && row.cell(0, "lot").is_empty() {
        faults.push(Fault::at(at("model"), EntryCause::ModelOrLot));
    }
    if kind == Kind::Progress {
        faults.extend(unknown_names(&row, tables).map(|(key, name)| Fault::at(at(key), EntryCause::Unknown { name })));
    }
    faults
}

/// The names in a count that no table has. A shop that names no steps, or no teams, takes any.
fn unknown_names(row: &Table, tables: &Tables) -> impl Iterator<Item = (&'static str, String)> {
    let naming: [(&str, &[&str]); 3] = [("lot", &["lot"]), ("step", &["step", "stage"]), ("team", &["team", "step"])];
    naming.into_iter().filter_map(|(key, columns)| {
        let name = Some(row.cell(0, key)).filter(|name| !name.is_empty())?;
        let own = [Kind::Lots, Kind::Routes, Kind::Teams, Kind::Times, Kind::Curves]
            .into_iter()
            .filter_map(|kind| tables.get(kind));
        let known: Names = own
            .flat_map(|table| columns.iter().flat_map(|key| table.cells(key)))
            .filter(|cell| !cell.is_empty())
            .collect();
        (!known.all().is_empty() && known.find(name).is_none()).then(|| (key, name.into()))
    })
}
