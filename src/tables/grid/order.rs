//! Which rows a grid shows, and in what order. The table itself keeps its own order.

use super::Field;
use crate::i18n::Language;
use crate::sort::Sorting;
use crate::tables::Table;
use crate::tables::import::spell::plain;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sort {
    /// An index into the grid's fields.
    pub field: usize,
    pub falling: bool,
}

/// The indices of the rows that hold every word of the filter. Empty cells sort last either way.
pub fn order(table: &Table, fields: &[Field], filter: &str, sort: Option<Sort>, language: Language) -> Vec<usize> {
    let filter = plain(filter);
    let words: Vec<_> = filter.split_whitespace().collect();
    let present: Vec<_> = fields.iter().filter_map(|field| Some((field, table.column(&field.key)?))).collect();
    let matches = |&index: &usize| {
        let cell =
            |&(field, column): &(&Field, usize)| plain(&field.editable(table.rows[index].cell(column), language));
        words.iter().all(|word| present.iter().any(|field| cell(field).contains(word)))
    };
    let indices = (0..table.rows.len()).filter(matches);
    let Some((field, falling)) = sort.and_then(|sort| Some((fields.get(sort.field)?, sort.falling))) else {
        return indices.collect();
    };
    let (empty, filled): (Vec<_>, Vec<_>) = indices.partition(|&index| table.cell(index, &field.key).is_empty());
    let mut keyed: Vec<_> =
        filled.into_iter().map(|index| (key(table.cell(index, &field.key), field), index)).collect();
    keyed.sort_with(|(a, _), (b, _)| {
        let rising = a.0.total_cmp(&b.0).then_with(|| a.1.cmp(&b.1));
        if falling { rising.reverse() } else { rising }
    });
    keyed.into_iter().map(|(_, index)| index).chain(empty).collect()
}

/// Choices in their own order, numbers by value, and then text, with "Lot 9" before "Lot 10".
fn key(cell: &str, field: &Field) -> (f64, String) {
    let choice = field.choices().iter().position(|choice| *choice == cell).map(|at| at as f64);
    if let Some(number) = choice.or_else(|| cell.parse().ok()) {
        return (number, String::new());
    }
    let text = plain(cell);
    let runs = text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_utf8_lossy);
    let padded =
        runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>12}") } else { run.into() });
    (f64::INFINITY, padded.collect())
}
