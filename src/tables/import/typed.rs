//! Rows that were entered on the page outlive an import that replaces their table.

use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::civil::Date;

use crate::tables::{Kind, Table, Tables, fold};

/// What a row is about: a file's rows about the same thing take its place.
pub fn topic(kind: Kind, table: &Table, row: usize) -> Vec<String> {
    use Kind::*;
    let keys: &[&str] = match kind {
        Lots | Jobs | Times | JobTasks | Plan | LineRules | Allocation => &["lot"],
        Routes | Materials => &["model", "lot"],
        Curves | Ramps | Observations => &["team", "family"],
        Teams | LineRamps => &["team"],
        Setups => &["from", "to", "stage", "team"],
        Downtime | Overtime => &["day", "team", "from"],
        Shifts | LineShifts if date(table, row, "day").is_some() => &["day", "team"],
        // A usual week is one thing, whichever days it has.
        Shifts | LineShifts => &["team"],
        Supplies => &["material", "date"],
        Zoning => &["task", "other"],
        LineMachines => &["line", "resource"],
        Progress => &["date", "lot", "step", "team"],
        Models | Tasks | Stations | Output | Lines | Machines | Operations | Precedence | Resources => {
            &[kind.columns()[0].key]
        }
    };
    keys.iter().map(|key| fold(table.cell(row, key))).collect()
}

fn date(table: &Table, row: usize, key: &str) -> Option<Date> {
    table.cell(row, key).trim().get(..10)?.parse().ok()
}

/// Adds to the merged tables the typed rows that they have lost, but for those of the `dropped` kinds. Gives how many
/// each kind has, dropped or not. The planner's own orders have been seen to by [`super::Renewal`].
pub fn keep_typed(current: &Tables, merged: &mut Tables, dropped: &BTreeSet<Kind>, today: Date) -> Vec<(Kind, usize)> {
    let fresh = merged.clone();
    let mut counts = Vec::new();
    for (kind, old) in current.iter() {
        let new = fresh.get(kind).cloned().unwrap_or_default();
        let is_seen_to = match kind {
            Kind::Lots | Kind::Progress => old.example.is_none(),
            // A day that was added to an example's shifts has a copy of the example's hours.
            Kind::Shifts | Kind::LineShifts => old.example.is_some(),
            _ => false,
        };
        if is_seen_to || Arc::ptr_eq(old, &new) || old.rows.iter().all(|row| row.origin.is_some()) {
            continue;
        }
        let topics = |table: &Table, is_typed: bool| -> BTreeSet<_> {
            (0..table.rows.len())
                .filter(|&row| table.is_typed(row) == is_typed)
                .map(|row| topic(kind, table, row))
                .collect()
        };
        let (filed, present) = (topics(&new, false), topics(&new, true));
        // A day off or an extra shift is newer than the file's word on that day.
        let is_special_day =
            |row: usize| matches!(kind, Kind::Shifts | Kind::LineShifts) && date(old, row, "day").is_some();
        // A delivery that has come is in the file's stock.
        let is_in_stock = |row: usize| {
            date(old, row, "date").is_some_and(|date| date < today)
                && filed.contains(&vec![fold(old.cell(row, "material")), String::new()])
        };
        let stays = |&row: &usize| {
            let topic = topic(kind, old, row);
            !present.contains(&topic) && (is_special_day(row) || !filed.contains(&topic) && !is_in_stock(row))
        };
        let rows: Vec<_> =
            (0..old.rows.len()).filter(|&row| old.is_typed(row) && !old.rows[row].is_blank()).filter(stays).collect();
        counts.extend((!rows.is_empty()).then_some((kind, rows.len())));
        if !rows.is_empty() && !dropped.contains(&kind) {
            let kept: BTreeSet<_> = rows.iter().map(|&row| topic(kind, old, row)).collect();
            let table = merged.edit(kind);
            table.keep_rows(|table, row| !kept.contains(&topic(kind, table, row)));
            rows.into_iter().for_each(|row| table.type_in(old, row));
        }
    }
    counts
}
