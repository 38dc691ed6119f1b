//! A total of pieces made, or of stock, holds as of the moment at which it came onto the page.

use jiff::civil::DateTime;

use crate::calendar::minute_of;
use crate::tables::schema::counted_step;
use crate::tables::{Kind, Table, Tables};

fn is_total(kind: Kind, key: &str) -> bool {
    match kind {
        Kind::Lots => matches!(key, "made" | "remaining") || counted_step(key).is_some(),
        Kind::Routes => key == "made",
        Kind::Supplies => key == "quantity",
        _ => false,
    }
}

/// Dates the rows that have a total and do not say as of when.
pub fn date_totals(kind: Kind, table: &mut Table, now: DateTime) {
    let totals: Vec<_> = (0..table.columns.len()).filter(|&column| is_total(kind, &table.columns[column])).collect();
    let moment = minute_of(now).to_string();
    for row in (0..table.rows.len()).filter(|_| !totals.is_empty()) {
        let is_delivery = kind == Kind::Supplies && !table.cell(row, "date").is_empty();
        let has_total = totals.iter().any(|&column| !table.rows[row].cell(column).is_empty());
        if has_total && !is_delivery && table.cell(row, "as_of").is_empty() {
            table.set(row, "as_of", moment.as_str());
        }
    }
}

/// The same for the rows of a table that has been edited. A row whose totals have all been typed anew is as of now.
pub fn date_edits(kind: Kind, before: &Table, table: &mut Table, now: DateTime) {
    let keys: Vec<_> = table.columns.iter().filter(|key| is_total(kind, key)).cloned().collect();
    let mut is_changed = table.rows.len() > before.rows.len();
    for row in
        (0..table.rows.len()).filter(|_| !keys.is_empty() && table.rows.len() == before.rows.len()).collect::<Vec<_>>()
    {
        let is_new = |key: &&String| table.cell(row, key) != before.cell(row, key);
        let (new, old): (Vec<_>, Vec<_>) = keys.iter().partition(is_new);
        is_changed |= !new.is_empty();
        if !new.is_empty()
            && old.iter().all(|key| matches!(table.cell(row, key), "" | "0"))
            && table.column("as_of").is_some()
        {
            table.set(row, "as_of", "");
        }
    }
    if is_changed {
        date_totals(kind, table, now);
    }
}

/// The same for an import's tables. One that only repeats the totals that the project has is no newer than those.
pub fn date_arrivals(imported: &mut Tables, current: &Tables, now: DateTime) {
    for (kind, name) in [(Kind::Lots, "lot"), (Kind::Routes, "lot"), (Kind::Supplies, "material")] {
        let Some(new) = imported.get(kind).filter(|new| new.columns.iter().any(|key| is_total(kind, key))) else {
            continue;
        };
        let earlier = current.get(kind).and_then(|old| {
            let from_files = || old.rows.iter().map(|row| row.origin.is_some());
            let is_same = |key: &String| {
                old.cells(key).zip(from_files()).filter(|cell| cell.1).map(|cell| cell.0).eq(new.cells(key))
            };
            new.columns.iter().filter(|key| *key == name || is_total(kind, key)).all(is_same).then_some(())?;
            old.cells("as_of").find_map(|cell| cell.parse().ok())
        });
        date_totals(kind, imported.edit(kind), earlier.unwrap_or(now));
    }
}
