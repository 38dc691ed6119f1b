//! How the pieces that a lot will be short of become a lot of their own.

use std::sync::Arc;

use super::catch_up::lot_names;
use crate::tables::schema::{counted_step, made_at};
use crate::tables::shop::{Shortfall, with_lots};
use crate::tables::{Days, Kind, Row, Table, Tables, fold};

/// What a row says of how far its own lot has come.
const PROGRESS: [&str; 5] = ["status", "made", "remaining", "spent", "as_of"];

/// Adds a lot for the missing pieces, with the same columns. It takes the whole route, or with `goes_on` only the steps
/// that those pieces have not passed. The lot itself stays as it is, so that the next export changes nothing. Gives the
/// new lot's name.
pub fn plan_rest(shortfall: &Shortfall, tables: &mut Tables, wanted_name: &str, goes_on: bool) -> String {
    *tables = with_lots(tables).into_owned();
    let taken = lot_names(tables);
    let numbered = (2..).map(|number| format!("{wanted_name} {number}"));
    let mut names = std::iter::once(wanted_name.to_owned()).chain(numbered);
    let name = names.find(|name| !taken.contains(&fold(name))).unwrap_or_default();
    for kind in [Kind::Lots, Kind::Times, Kind::Routes, Kind::Materials] {
        let lots = tables.get(kind).into_iter().flat_map(|table| table.cells("lot").enumerate());
        let rows: Vec<_> = lots.filter(|(_, lot)| fold(lot) == fold(&shortfall.lot)).map(|(row, _)| row).collect();
        rows.into_iter()
            .for_each(|row| copy_row(tables.edit(kind), row, &name, shortfall.missing / shortfall.quantity));
    }
    let lots = tables.edit(Kind::Lots);
    let passed = shortfall.steps_passed.iter().filter(|_| goes_on).map(|step| made_at(step));
    for key in passed.chain(["quantity".into()]) {
        lots.set(lots.rows.len() - 1, &key, shortfall.missing.to_string());
    }
    lots.set(lots.rows.len() - 1, "rest_of", &shortfall.lot);
    name
}

/// Adds a copy for another lot with such a share of the pieces, as if it were typed in.
fn copy_row(table: &mut Table, row: usize, lot: &str, share: f64) {
    let copy = table.rows.len();
    table.rows.push(Arc::new(Row::new(table.rows[row].cells.clone())));
    table.set(copy, "lot", lot);
    for key in
        table.columns.clone().iter().filter(|key| PROGRESS.contains(&key.as_str()) || counted_step(key).is_some())
    {
        table.set(copy, key, "");
    }
    // Beside a time for each piece, `time` is a fixed part that both lots pay.
    let is_whole_time = table.cell(row, "piece_time").is_empty() && table.cell(row, "rate").is_empty();
    let time = Days::change(table.cell(row, "time"), |time| (time * share * 1e3).round() / 1e3);
    if let Some(time) = time.filter(|_| is_whole_time) {
        table.set(copy, "time", time);
    }
}
