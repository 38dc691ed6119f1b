//! What a fresh order book does to the orders that a project has.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::tables::{Kind, Names, Row, Table, Tables, fold};

/// The tables whose rows belong to a lot, with the columns that name it.
const OF_A_LOT: [(Kind, &[&str]); 5] = [
    (Kind::Times, &["lot"]),
    (Kind::Materials, &["lot"]),
    (Kind::Routes, &["lot"]),
    (Kind::Plan, &["lot"]),
    (Kind::Setups, &["from", "to"]),
];

/// Orders go by name, in the order of their table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Renewal {
    pub new: Vec<String>,
    /// They came from a file, and this one lacks them.
    pub gone: Vec<String>,
    /// They were entered on the page, and the file lacks them.
    pub typed: Vec<String>,
    pub changed: Vec<ChangedOrder>,
    pub unchanged: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ChangedOrder {
    pub lot: String,
    pub cells: Vec<ChangedCell>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ChangedCell {
    pub key: String,
    pub before: String,
    pub after: String,
}

impl Renewal {
    /// None unless the import brings lots, and the project has lots of the planner's own.
    pub fn between(current: &Tables, imported: &Tables) -> Option<Self> {
        let old = current.get(Kind::Lots).filter(|lots| lots.example.is_none() && !lots.rows.is_empty())?;
        let fresh = imported.get(Kind::Lots).filter(|lots| !lots.rows.is_empty())?;
        let keys: Vec<_> =
            fresh.columns.iter().chain(old.columns.iter().filter(|key| fresh.column(key).is_none())).collect();
        let old_rows: HashMap<_, _> = named_rows(old).map(|(index, lot)| (fold(lot), index)).collect();
        let mut renewal = Self::default();
        for (index, lot) in named_rows(fresh) {
            let Some(&old_index) = old_rows.get(&fold(lot)) else {
                renewal.new.push(lot.into());
                continue;
            };
            let change = |key: &&String| {
                let before = old.cell(old_index, key);
                let after = fresh.cell(index, key);
                (!is_same(key, before, after)).then(|| ChangedCell {
                    key: key.to_string(),
                    before: before.into(),
                    after: after.into(),
                })
            };
            let cells: Vec<_> = keys.iter().filter_map(change).collect();
            if cells.is_empty() {
                renewal.unchanged += 1;
            } else {
                renewal.changed.push(ChangedOrder { lot: lot.into(), cells });
            }
        }
        let fresh_names: Names = fresh.cells("lot").collect();
        for (index, lot) in named_rows(old).filter(|(_, lot)| fresh_names.find(lot).is_none()) {
            let list = if old.rows[index].origin.is_none() { &mut renewal.typed } else { &mut renewal.gone };
            list.push(lot.into());
        }
        Some(renewal)
    }

    /// The orders that leave the project, if the planner drops these typed ones.
    pub fn leaving(&self, dropped: &BTreeSet<String>) -> Names {
        self.gone.iter().chain(self.typed.iter().filter(|lot| dropped.contains(*lot))).collect()
    }

    /// Puts the typed orders back among the merged tables, with their own rows.
    pub fn settle(&self, dropped: &BTreeSet<String>, current: &Tables, merged: &mut Tables) {
        let kept: Names = self.typed.iter().filter(|lot| !dropped.contains(*lot)).collect();
        let leaving = self.leaving(dropped);
        if let Some(old) = current.get(Kind::Lots) {
            let mut typed = rows_where(old, &["lot"], |name| kept.find(name).is_some());
            stop_waiting_for(&leaving, &mut typed);
            bring_back(typed, merged.edit(Kind::Lots));
        }
        for kind in [Kind::Times, Kind::Routes, Kind::Materials] {
            let tables = current.get(kind).zip(merged.get(kind)).filter(|(old, table)| !Arc::ptr_eq(old, table));
            let Some((old, table)) = tables else { continue };
            let described: Names = table.cells("lot").collect();
            let own = rows_where(old, &["lot"], |name| kept.find(name).is_some() && described.find(name).is_none());
            bring_back(own, merged.edit(kind));
        }
    }

    /// Takes the rows of the orders that leave out of the project's tables, before the import's join them.
    pub fn clear_out(&self, dropped: &BTreeSet<String>, tables: &mut Tables) {
        let leaving = self.leaving(dropped);
        let families: Names = [Kind::Lots, Kind::Curves, Kind::Models, Kind::Routes]
            .into_iter()
            .filter_map(|kind| tables.get(kind))
            .flat_map(|table| table.cells("family").chain(table.cells("model")))
            .collect();
        for (kind, keys) in OF_A_LOT {
            // In a setup, a name may be a family's as well as a lot's.
            let is_leaving =
                |name: &str| leaving.find(name).is_some() && (kind != Kind::Setups || families.find(name).is_none());
            remove_rows(tables, kind, keys, is_leaving);
        }
    }
}

fn named_rows(lots: &Table) -> impl Iterator<Item = (usize, &str)> {
    lots.cells("lot").enumerate().filter(|(_, lot)| !lot.trim().is_empty())
}

/// `5.0` is `5` in a column of numbers, and a lot is the same lot however its name is spelled.
fn is_same(key: &str, before: &str, after: &str) -> bool {
    let is_numeric = Kind::Lots.column(key).is_some_and(|column| column.holds.is_numeric());
    let are_equal = |(before, after): (f64, f64)| before == after;
    matches!(key, "lot" | "as_of")
        || before == after
        || (is_numeric && before.parse().ok().zip(after.parse().ok()).is_some_and(are_equal))
}

fn names_one<'a>(table: &Table, keys: &[&str], is_such: impl Fn(&str) -> bool + 'a) -> impl Fn(&Arc<Row>) -> bool + 'a {
    let columns: Vec<_> = keys.iter().filter_map(|key| table.column(key)).collect();
    move |row| columns.iter().any(|&column| is_such(row.cell(column)))
}

fn rows_where(table: &Table, keys: &[&str], is_such: impl Fn(&str) -> bool) -> Table {
    let is_wanted = names_one(table, keys, is_such);
    let rows = table.rows.iter().filter(|row| is_wanted(row)).map(|row| Arc::new(Row::new(row.cells.clone())));
    Table { columns: table.columns.clone(), rows: rows.collect(), ..Table::default() }
}

fn remove_rows(tables: &mut Tables, kind: Kind, keys: &[&str], is_such: impl Fn(&str) -> bool) {
    let Some(table) = tables.get(kind) else { return };
    let is_unwanted = names_one(table, keys, is_such);
    if table.rows.iter().any(&is_unwanted) {
        tables.edit(kind).rows.retain(|row| !is_unwanted(row));
        tables.drop_if_empty(kind);
    }
}

fn bring_back(rows: Table, table: &mut Table) {
    (0..rows.rows.len()).for_each(|row| table.type_in(&rows, row));
}

fn stop_waiting_for(leaving: &Names, lots: &mut Table) {
    for index in 0..lots.rows.len() {
        let list = lots.cell(index, "after");
        if !list.is_empty() {
            let rest: Vec<_> = list.split(';').filter(|lot| leaving.find(lot).is_none()).collect();
            lots.set(index, "after", rest.join(";"));
        }
    }
}
