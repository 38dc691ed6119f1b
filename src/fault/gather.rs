//! One message for all the rows of a column that have one cause.

use std::collections::HashMap;

use super::{Fault, Message};
use crate::sort::Sorting;

/// Up to this many rows are each told in full.
const MOST_TOLD_APART: usize = 3;
const MOST_RANGES: usize = 20;

messages! {
    enum Repeat {
        InRows { count: usize, rows: String } = "data-likewise-in-rows",
    }
}

pub struct Gathered<'a> {
    pub first: &'a Fault,
    /// The same cause in other rows of the same column.
    pub others: Vec<&'a Fault>,
}

/// A fault of a whole table, column or setting is the likeliest root of others, so those come first.
/// Then come the causes that the most rows share, and then single rows in their own order.
pub fn gather<'a>(faults: impl IntoIterator<Item = &'a Fault>) -> Vec<Gathered<'a>> {
    let faults: Vec<_> = faults.into_iter().collect();
    let cause = |fault: &'a Fault| {
        let place = &fault.place;
        row_of(fault).map(|_| (&fault.message.id, &place.table, &place.file, &place.sheet, &place.column))
    };
    let mut alike: HashMap<_, Vec<&Fault>> = HashMap::new();
    for &fault in &faults {
        alike.entry(cause(fault)).or_default().push(fault);
    }
    let mut gathered = Vec::new();
    for first in faults {
        let all = &alike[&cause(first)];
        if row_of(first).is_none() || all.len() <= MOST_TOLD_APART {
            gathered.push(Gathered { first, others: Vec::new() });
        } else if std::ptr::eq(all[0], first) {
            gathered.push(Gathered { first, others: all[1..].to_vec() });
        }
    }
    gathered.sort_on(|group| (row_of(group.first).is_some(), std::cmp::Reverse(group.others.len())));
    gathered
}

fn row_of(fault: &Fault) -> Option<usize> {
    fault.place.row.map(|row| row as usize).or(fault.place.index.map(|index| index + 1))
}

impl Gathered<'_> {
    /// Names the other rows, as in "3–40, 42".
    pub fn likewise(&self) -> Option<Message> {
        let mut rows: Vec<_> = self.others.iter().filter_map(|fault| row_of(fault)).collect();
        rows.sort_with(Ord::cmp);
        rows.dedup();
        let range = |run: &[usize]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        let mut runs = rows.chunk_by(|row, next| row + 1 == *next);
        let mut ranges: Vec<_> = runs.by_ref().take(MOST_RANGES).map(range).collect();
        ranges.extend(runs.next().map(|_| "…".into()));
        (!rows.is_empty()).then(|| Repeat::InRows { count: rows.len(), rows: ranges.join(", ") }.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fault::Place;
    use crate::i18n::Language::English;
    use crate::tables::CellCause;

    #[test]
    fn many_rows_with_one_cause_are_one_message_after_the_tables_own() {
        let empty = |row, column: &str| {
            Fault::at(Place { row, column: Some(column.into()), ..Place::default() }, CellCause::Empty)
        };
        let mut faults = vec![empty(Some(2), "lot"), empty(Some(3), "lot")];
        faults.extend((2..=60).chain([62]).map(|row| empty(Some(row), "time")));
        faults.push(empty(None, "due"));
        let gathered = gather(&faults);
        let places: Vec<_> = gathered.iter().map(|group| English.place(&group.first.place)).collect();
        assert_eq!(places, ["column due", "row 2, column time", "row 2, column lot", "row 3, column lot"]);
        assert_eq!(English.message(&gathered[1].likewise().unwrap()), "Likewise in 59 more rows: 3–60, 62.");
        assert_eq!(gathered[2].likewise(), None);
    }
}
