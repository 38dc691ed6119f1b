//! Lots whose progress comes as a date of closing, or as the pieces that wait at each step.

use std::sync::Arc;

use crate::sort::Sorting;
use crate::tables::import::spell::write_number;
use crate::tables::schema::made_at;
use crate::tables::{Names, Row, Table};

/// An ERP writes a date that it does not have with zeros or blanks.
pub fn close_by_date(lots: &mut Table) {
    let Some(dates) = lots.take_column("closed_on") else { return };
    for (row, _) in dates.iter().enumerate().filter(|(_, date)| date.contains(|c: char| ('1'..='9').contains(&c))) {
        lots.set(row, "status", "closed");
    }
}

/// Makes one row of each lot's. A piece that waits at a step has passed the steps before it, and with no quantity the lot
/// is the pieces that wait anywhere.
pub fn gather_work_in_progress(lots: &mut Table) {
    let [steps, sequence, waiting] = ["step", "sequence", "waiting"].map(|key| lots.take_column(key));
    let Some((steps, waiting)) = steps.zip(waiting) else { return };
    let number = |cell: &str| if cell.is_empty() { Some(0.0) } else { cell.parse::<f64>().ok() };
    let mut names = Names::default();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (row, name) in lots.cells("lot").enumerate() {
        let lot = names.add(name);
        groups.resize_with(names.all().len(), Vec::new);
        groups[lot].push(row);
    }
    lots.rows = groups.iter().map(|rows| Arc::new(Row::clone(&lots.rows[rows[0]]))).collect();
    for (lot, mut rows) in groups.into_iter().enumerate() {
        rows.sort_rising(|&row| sequence.as_ref().and_then(|cells| number(&cells[row])).unwrap_or(0.0));
        let mut further_on = 0.0;
        for &row in rows.iter().rev() {
            let key = made_at(&steps[row]);
            // A cell that is no number stays, to be told of in its place.
            match number(&waiting[row]) {
                Some(_) if !lots.cell(lot, &key).is_empty() => {}
                Some(_) => lots.set(lot, &key, write_number(further_on)),
                None => lots.set(lot, &key, waiting[row].as_str()),
            }
            further_on += number(&waiting[row]).unwrap_or(0.0);
        }
        if lots.cell(lot, "quantity").is_empty() {
            let (key, text) =
                if further_on > 0.0 { ("quantity", write_number(further_on)) } else { ("status", "closed".into()) };
            lots.set(lot, key, text);
        }
    }
}
