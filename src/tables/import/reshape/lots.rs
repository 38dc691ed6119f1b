//! Lots that come with their operations, with a rank for a priority, or with a column for each size.

use std::collections::HashSet;
use std::sync::Arc;

use crate::fault::{Fault, Faults};
use crate::tables::import::ImportCause;
use crate::tables::import::layout::is_size;
use crate::tables::import::spell::{excerpt, tidy, write_number};
use crate::tables::{Cells, Kind, Names, Row, Source, Table, Tables, fold};

/// Makes the lots table from what a table of operations repeats about each lot, unless there is one.
pub fn take_from_operations(tables: &mut Tables, kind: Kind, warnings: &mut Faults) {
    let Some(table) = tables.get(kind) else { return };
    let mut keys: Vec<_> = kind.file_columns().iter().map(|column| column.key).collect();
    keys.retain(|key| table.column(key).is_some());
    if keys.is_empty() {
        return;
    }
    if tables.row_count(Kind::Lots) > 0 || table.column("lot").is_none() {
        let cause = ImportCause::ColumnsLeftOut { count: keys.len(), names: keys.join(", "), more: 0 };
        warnings.push(Fault::at(table.place(kind, None, None), cause));
        return keys.iter().for_each(|key| drop(tables.edit(kind).take_column(key)));
    }
    keys.extend(table.column("model").map(|_| "model"));
    let table = tables.edit(kind);
    let columns: Vec<_> = keys.iter().filter_map(|&key| Some((key, table.take_column(key)?))).collect();
    let mut lots = Table { columns: vec!["lot".into()], sources: table.sources.clone(), ..Table::default() };
    let mut names = Names::default();
    let mut first_difference = None;
    for (index, name) in table.cells("lot").enumerate().filter(|(_, name)| !name.is_empty()) {
        let lot = names.add(name);
        if lot == lots.rows.len() {
            lots.rows.push(Arc::new(Row { cells: Cells::from_iter([name]), origin: table.rows[index].origin }));
        }
        for (key, cells) in columns.iter().filter(|(_, cells)| !cells[index].is_empty()) {
            match lots.cell(lot, key) {
                "" => lots.set(lot, key, cells[index].clone()),
                first if first != cells[index] => _ = first_difference.get_or_insert((index, *key, first.to_owned())),
                _ => {}
            }
        }
    }
    if let Some((index, key, first)) = first_difference {
        let cause = ImportCause::FirstRowHolds { text: excerpt(&first) };
        warnings.push(Fault::at(table.place(kind, Some(index), Some(key)), cause));
    }
    tables.insert(Kind::Lots, lots);
}

/// Turns ranks round: the last weighs 1, and each place ahead of it one more.
pub fn weigh_ranks(table: &mut Table) {
    let Some(cells) = table.take_column("rank") else { return };
    let rank = |cell: &String| cell.parse().ok().filter(|rank: &f64| rank.is_finite());
    let last = cells.iter().filter_map(rank).fold(f64::MIN, f64::max);
    for (index, cell) in cells.iter().enumerate() {
        if !cell.is_empty() && table.cell(index, "weight").is_empty() {
            table.set(index, "weight", rank(cell).map_or(cell.clone(), |rank| write_number(tidy(last - rank + 1.0))));
        }
    }
}

/// With no quantity, the sizes add up to it. They stay as the planner's own columns.
pub fn add_up_sizes(table: &mut Table, warnings: &mut Faults) {
    let count = |cell: &str| if matches!(cell, "" | "-") { Some(0) } else { cell.parse::<u32>().ok() };
    let sizes: Vec<_> = table.columns.iter().filter(|key| is_size(key)).cloned().collect();
    let are_counts = || sizes.iter().all(|size| table.cells(size).all(|cell| count(cell).is_some()));
    if sizes.len() < 2 || table.column("quantity").is_some() || !are_counts() {
        return;
    }
    for index in 0..table.rows.len() {
        let pieces: u64 = sizes.iter().filter_map(|size| count(table.cell(index, size))).map(u64::from).sum();
        table.set(index, "quantity", if pieces == 0 { String::new() } else { pieces.to_string() });
    }
    let cause = ImportCause::SizesAddedUp { names: excerpt(&sizes.join(", ")) };
    warnings.push(Fault::at(table.place(Kind::Lots, None, None), cause));
}

/// The team and setup of a lot with its own time become its route, of one step. Otherwise the setup is only
/// kept, and the team has the steps that it can do.
pub fn make_one_step_routes(tables: &mut Tables, warnings: &mut Faults) {
    let Some(lots) = tables.get(Kind::Lots) else { return };
    let keys: Vec<_> =
        ["team", "setup"].into_iter().filter(|key| lots.cells(key).any(|cell| !cell.is_empty())).collect();
    if keys.is_empty() {
        return;
    }
    let has_stages = tables.get(Kind::Teams).is_some_and(|teams| teams.cells("stage").any(|stage| !stage.is_empty()));
    let is_timed = ["time", "piece_time", "rate"].iter().any(|key| lots.column(key).is_some());
    if !is_timed || has_stages || tables.row_count(Kind::Routes) + tables.row_count(Kind::Times) > 0 {
        let cause = ImportCause::ColumnsKept { count: 1, names: "setup".into(), more: 0 };
        return warnings.extend(keys.contains(&"setup").then(|| Fault::at(lots.place(Kind::Lots, None, None), cause)));
    }
    let columns: Vec<String> = ["lot"].iter().chain(&keys).map(|&key| key.into()).collect();
    let row = |(index, row): (usize, &Arc<Row>)| {
        let cells = columns.iter().map(|key| lots.cell(index, key)).collect();
        Arc::new(Row { cells, origin: row.origin })
    };
    let mut seen = HashSet::new();
    let firsts = lots.rows.iter().enumerate().filter(|&(index, _)| seen.insert(fold(lots.cell(index, "lot"))));
    let rows = firsts.map(row).collect();
    let source =
        |source: &Source| Source { headers: source.headers.clone(), ..Source::new(&source.file, source.sheet.clone()) };
    let routes = Table { columns, rows, sources: lots.sources.iter().map(source).collect(), example: None };
    tables.insert(Kind::Routes, routes);
    for key in keys {
        tables.edit(Kind::Lots).take_column(key);
    }
}
