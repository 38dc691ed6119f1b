//! Gives a role to a header that is misspelt or cut short, where its cells bear the guess out.

use super::fit::{is_known_header, words_of};
use super::label::Label;
use crate::tables::Kind;
use crate::tables::import::grid::Grid;
use crate::tables::import::spell::{self, is_among};
use crate::tables::import::{Heading, Part, Role};
use crate::tables::schema::{Column, Type};

/// In a shorter word, one letter makes another word: "state" and "stage".
const SHORTEST_MISSPELT: usize = 6;
const SHORTEST_ABBREVIATION: usize = 3;
const MOST_HEADINGS: usize = 100;
/// What ERPs head an order's number with, where the other columns say that it is an order.
const IDENTIFIERS: &str = "reference referencia ref name nome nombre code codigo number numero no document documento";
const PREDECESSORS: &str = "predecessor predecessors predecessora predecessoras predecessores predecesoras precedentes";

pub fn fill_in(grid: &Grid, part: &mut Part) {
    let Some(kind) = part.kind.filter(|&kind| kind != Kind::Models) else { return };
    for column in kind.columns() {
        // Words for work done are too like those for work to do.
        if part.has(column.key)
            || is_among(column.key, "made remaining spent as_of rest_of")
            || (kind, column.key) == (Kind::Lots, "team")
        {
            continue;
        }
        let is_likely = |heading: &&Heading| is_like(heading, kind, column) && holds(grid, part, heading, column.holds);
        let found = part.open_headings().take(MOST_HEADINGS).find(is_likely).map(|heading| heading.column);
        if let Some(heading) = part.headings.iter_mut().find(|heading| Some(heading.column) == found) {
            heading.role = Role::field(column.key);
            heading.is_guess = true;
        }
    }
}

/// Whether the column has cells, and nearly all are of this type.
pub fn holds(grid: &Grid, part: &Part, heading: &Heading, holds: Type) -> bool {
    let values = grid.sample(part.header, heading.column);
    let understood = values.clone().filter(|&value| spell::is_understood(value, holds)).count();
    understood > 0 && 5 * understood >= 4 * values.count()
}

fn is_like(heading: &Heading, kind: Kind, column: &'static Column) -> bool {
    let label = Label::new(&heading.label);
    let name = &label.forms[1];
    if kind.name_column() == Some(column.key) && is_among(name, IDENTIFIERS) {
        return true;
    }
    if (kind, column.key) == (Kind::Routes, "step") && is_among(name, "name nome nombre") {
        return true;
    }
    if column.key == "after" && !is_known_header(&heading.label) && Label::mentions(&heading.label, PREDECESSORS) {
        return true;
    }
    if is_known_header(&heading.label) || name.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let is_misspelt = |word: &str| {
        name.len().max(word.len()) >= SHORTEST_MISSPELT
            && word.chars().next() == name.chars().next()
            && strsim::osa_distance(name, word) == 1
    };
    let mut words = words_of(kind, column.key);
    words.any(|word| is_misspelt(&word) || is_abbreviation(&heading.label, &word))
}

/// As "Qtd. Prod." for "qtdproduzir": each word with a point after it may stop early.
fn is_abbreviation(label: &str, word: &str) -> bool {
    let plain = spell::plain(label);
    let name = plain.split(['(', '[']).next().unwrap_or_default().trim();
    let mut pieces = name.split_inclusive(['.', ' ']).filter(|piece| !piece.trim().is_empty());
    let Some(first) = pieces.next().filter(|_| name.contains('.')).map(spell::squeeze) else { return false };
    let Some(mut rest) = word.strip_prefix(&first).filter(|_| first.len() >= SHORTEST_ABBREVIATION) else {
        return false;
    };
    for piece in pieces.map(spell::squeeze) {
        let Some((_, after)) = rest.split_once(&piece) else { return false };
        rest = after;
    }
    // "Prod." may be many things, so little may be left unsaid.
    rest.is_empty() || (name.ends_with('.') && rest.len() <= 4)
}
