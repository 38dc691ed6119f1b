//! Brings imported tables into a project's.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Known;
use super::counts::add_counts;
use crate::tables::{Cells, Kind, Row, Table, Tables, fold};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Mode {
    #[default]
    Replace,
    /// Below the planner's rows. An example's rows are replaced all the same.
    Add,
}

/// The project's tables after an import. Counts are always added.
pub fn merge(current: &Tables, imported: &Tables, mode: Mode) -> Tables {
    let mut merged = current.clone();
    let is_own = |kind: Kind| current.get(kind).is_some_and(|table| table.example.is_none() && !table.rows.is_empty());
    let names_lots =
        |kind: &Kind| imported.get(*kind).is_some_and(|table| table.cells("lot").any(|lot| !lot.is_empty()));
    let naming_lots = [Kind::Times, Kind::Routes].into_iter().find(names_lots);
    // A template's unused sheets hold a header alone.
    let is_wanted = |kind: Kind| imported.row_count(kind) > 0 || (kind.is_first() && naming_lots.is_none());
    let imported: Tables =
        imported.iter().filter(|(kind, _)| is_wanted(*kind)).map(|(kind, table)| (kind, table.clone())).collect();
    for (kind, table) in imported.iter() {
        if kind == Kind::Progress && is_own(kind) {
            add_counts(merged.edit(kind), Table::clone(table), |_| false);
        } else if mode == Mode::Add && is_own(kind) {
            merged.edit(kind).append(Table::clone(table));
        } else {
            merged.insert(kind, table.clone());
        }
    }
    let mut brought: Vec<Kind> = imported.iter().map(|(kind, _)| kind).collect();
    if let Some(times) = naming_lots
        .and_then(|kind| imported.get(kind))
        .filter(|_| !brought.contains(&Kind::Lots) && !is_own(Kind::Lots))
    {
        merged.insert(Kind::Lots, lots_of(times));
        brought.push(Kind::Lots);
    }
    if !brought.contains(&Kind::Lots) && is_own(Kind::Lots) && brought.contains(&Kind::Routes) && !is_own(Kind::Routes)
    {
        Known::of(&merged).read_work_done(merged.edit(Kind::Lots));
    }
    merged
}

/// The lots that a table of times or routes names, for a planner who has no other list of them.
fn lots_of(times: &Table) -> Table {
    let column = times.column("lot").unwrap_or(usize::MAX);
    let mut seen = HashSet::new();
    let firsts = times.rows.iter().filter(|row| !row.cell(column).is_empty() && seen.insert(fold(row.cell(column))));
    let rows =
        firsts.map(|row| Arc::new(Row { cells: Cells::from_iter([row.cell(column)]), origin: row.origin })).collect();
    Table { columns: vec!["lot".into()], rows, sources: times.sources.clone(), example: None }
}
