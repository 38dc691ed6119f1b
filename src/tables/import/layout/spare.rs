//! Columns that planning makes no use of.

use super::fit::means;
use super::label::Label;
use crate::tables::Kind;
use crate::tables::import::grid::{Grid, GridRow, Value};
use crate::tables::import::spell::{is_among, squeeze};
use crate::tables::import::{Part, Role};

/// Whether the label is that of a column that would change the plan, if it were in its own table.
pub fn is_unplanned_column(label: &str) -> bool {
    is_among(&squeeze(label), "split minsplit needs")
}

/// Whether the label names a size of clothes or shoes.
pub fn is_size(label: &str) -> bool {
    let word = squeeze(label);
    let word = ["size", "tamanho", "tam", "talla"].iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(&word);
    is_among(word, "xxs xs s m l xl xxl xxxl 2xl 3xl 4xl pp p g gg xg xgg eg")
        || (word.len() <= 3 && word.parse::<u32>().is_ok())
}

/// Whether the label is that of a column of sizes, or of the rows' own numbers.
pub fn is_size_label(label: &str) -> bool {
    Label::mentions(label, "size tamanho tam talla grade numeracao numero item line linha position posicao seq")
}

/// A lot keeps every column that has a header and a cell, but for the twin of one that is read.
pub fn keep_own_columns(grid: &Grid, part: &mut Part) {
    let Some(kind @ (Kind::Lots | Kind::Routes)) = part.kind else { return };
    let read: Vec<_> = part.headings.iter().filter_map(|heading| Some((heading.role.key()?, &heading.label))).collect();
    let is_twin = |label: &str| {
        let name = &Label::new(label).forms[1];
        read.iter().any(|(key, other)| Label::new(other).forms[1] == *name && means(label, kind, key))
    };
    let mut is_filled = vec![false; part.headings.last().map_or(0, |heading| heading.column as usize + 1)];
    if part.open_headings().next().is_some() {
        for (column, value) in grid.lines_below(part.header).flat_map(GridRow::cells) {
            if let Some(filled) = is_filled.get_mut(column as usize) {
                *filled |= value != Value::Empty;
            }
        }
    }
    let kept: Vec<_> = part
        .open_headings()
        .filter(|heading| kind == Kind::Lots || is_unplanned_column(&heading.label))
        .filter(|heading| is_filled[heading.column as usize] && !grid.hidden_columns.contains(heading.column))
        .filter(|heading| !is_twin(&heading.label))
        .map(|heading| heading.column)
        .collect();
    for heading in part.headings.iter_mut().filter(|heading| kept.binary_search(&heading.column).is_ok()) {
        heading.role = Role::Attribute;
    }
}
