//! Examples that ship with the product, and how they are kept from the planner's own data.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::unicode::decomposed;
use super::{Area, Kind, Noun, Origin, Row, Source, Table, Tables, fold, schema};
use crate::i18n::Language;

/// Its translations are `example-{key}`, with the credit or caveat in `.about`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Example {
    pub key: &'static str,
    pub files: &'static [(Kind, &'static str)],
}

impl Example {
    pub fn tables(&self) -> Tables {
        let table =
            |&(kind, text): &(Kind, &str)| (kind, Table { example: Some(self.key.into()), ..clean_csv(kind, text) });
        self.files.iter().map(table).collect()
    }

    /// With its names in a language.
    pub fn tables_in(&self, language: Language) -> Tables {
        translated(&self.tables(), language)
    }
}

impl Tables {
    /// The key of the example that the area's main table is from.
    pub fn example(&self, area: Area) -> Option<&str> {
        self.get(area.kinds()[0])?.example.as_deref()
    }

    /// Whether any of the area's tables has rows and is not an example's.
    pub fn has_own(&self, area: Area) -> bool {
        self.iter().any(|(kind, table)| {
            area.kinds().contains(&kind) && area.owns(kind) && table.example.is_none() && !table.rows.is_empty()
        })
    }

    /// Without an example's tables, unless the area is on an example itself.
    pub fn unmixed(&self, area: Area) -> Self {
        let belongs = |(_, table): &(Kind, &Arc<Table>)| table.example.is_none() || self.is_example(area);
        self.iter().filter(belongs).map(|(kind, table)| (kind, table.clone())).collect()
    }

    /// Writes what was fitted to the observations. Rows from an example's counts are an example's, and rows from the
    /// planner's counts take the place of an example's whole table.
    pub fn write_fit(&mut self, kind: Kind, write: impl FnOnce(&mut Table)) {
        let source = self.example(Area::Learning).map(String::from);
        let table = self.edit(kind);
        if source.is_none() && table.example.is_some() {
            *table = Table::default();
        }
        write(table);
        source.inspect(|key| table.make_example(key));
    }

    /// Takes an example's tables out of each area whose main table is the planner's own. Wherever `before` had an
    /// example's table that is now gone, the typed rows that name what only that example had go too.
    pub fn leave_examples(&mut self, before: &Self) {
        for area in Area::ALL {
            let is_own = self.get(area.kinds()[0]).is_some_and(|table| table.example.is_none());
            let is_stray =
                |kind: Kind| is_own && area.owns(kind) && self.get(kind).is_some_and(|table| table.example.is_some());
            let strays: Vec<_> = area.kinds().iter().copied().filter(|&kind| is_stray(kind)).collect();
            strays.into_iter().for_each(|kind| self.remove(kind));
        }
        let has_left = |(kind, table): &(Kind, &Arc<Table>)| {
            table.example.is_some() && self.get(*kind).is_none_or(|table| table.example.is_none())
        };
        let left: Tables = before.iter().filter(has_left).map(|(kind, table)| (kind, table.clone())).collect();
        let untyped = |tables: &Tables, noun: Noun, is_example: bool| -> BTreeSet<_> {
            let tables = tables.iter().filter(|(_, table)| table.example.is_some() == is_example);
            tables.flat_map(|(kind, table)| noun.named_in(kind, table, |row| !table.is_typed(row))).collect()
        };
        for noun in Noun::ALL {
            let names = untyped(&left, noun, true);
            let typed = self
                .iter()
                .filter(|(_, table)| table.example.is_none() && table.rows.iter().any(|row| row.origin.is_none()));
            let kinds: Vec<_> = typed
                .map(|(kind, _)| kind)
                .filter(|&kind| !names.is_empty() && noun.columns_in(kind).next().is_some())
                .collect();
            if kinds.is_empty() {
                continue;
            }
            let gone = &names - &untyped(self, noun, false);
            for kind in kinds {
                let names_one = |table: &Table, row: usize| {
                    noun.columns_in(kind).any(|key| gone.contains(&fold(table.cell(row, key))))
                };
                self.edit(kind).keep_rows(|table, row| !table.is_typed(row) || !names_one(table, row));
                self.drop_if_empty(kind);
            }
        }
    }
}

impl Table {
    /// Makes all its rows an example's.
    pub fn make_example(&mut self, key: &str) {
        self.example.get_or_insert_with(|| key.into());
        for (row, number) in self.rows.iter_mut().zip(2..).filter(|(row, _)| row.origin.is_none()) {
            Arc::make_mut(row).origin = Some(Origin(0, number));
        }
    }
}

/// An example's tables, with the names that the translation files have under `example-word`.
pub fn translated(tables: &Tables, language: Language) -> Tables {
    let translate = |(kind, table): (Kind, &Arc<Table>)| {
        let mut table = Table::clone(table);
        let header = |key: &String| match schema::counted_step(key) {
            Some(step) => schema::made_at(&translated_name(step, language)),
            None => translated_name(key, language),
        };
        table.columns = table.columns.iter().map(header).collect();
        for row in table.rows.iter_mut().map(Arc::make_mut) {
            row.cells = row.cells.iter().map(|cell| translated_name(cell, language)).collect();
        }
        (kind, table)
    };
    tables.iter().map(translate).collect()
}

/// Phrase by phrase, between the numbers and letters that tell one of a kind from another, as in "Team 1".
fn translated_name(name: &str, language: Language) -> String {
    // Keys, choices and numbers have no capital.
    if !name.contains(char::is_uppercase) {
        return name.into();
    }
    let is_mark = |word: &str| word.parse::<u32>().is_ok() || (word.len() == 1 && word.contains(char::is_uppercase));
    let translate = |words: &[&str]| {
        let phrase = words.join(" ");
        let lower: String = decomposed(&phrase.to_lowercase()).chars().filter(char::is_ascii).collect();
        let letters: Vec<_> = lower.split(|c: char| !c.is_ascii_lowercase()).filter(|run| !run.is_empty()).collect();
        language.lookup::<&str>(&format!("example-word.{}", letters.join("-")), &[]).unwrap_or(phrase)
    };
    let words: Vec<_> = name.split(' ').collect();
    words.chunk_by(|a, b| !is_mark(a) && !is_mark(b)).map(translate).collect::<Vec<_>>().join(" ")
}

/// Reads CSV that is already in the project's own spelling, and has no quoted cells.
/// Planners' files go through [`super::import`] instead.
pub fn clean_csv(kind: Kind, text: &str) -> Table {
    let mut lines = text.lines().map(|line| line.trim().split(','));
    Table {
        columns: lines.next().into_iter().flatten().map(String::from).collect(),
        rows: lines
            .zip(2..)
            .map(|(cells, row)| Arc::new(Row { cells: cells.collect(), origin: Some(Origin(0, row)) }))
            .collect(),
        sources: vec![Source::new(&format!("{}.csv", kind.key()), None)],
        example: None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Language::{English, Portuguese};

    #[test]
    fn names_are_translated_between_their_marks() {
        let names = ["Malha parte 2 passo 1", "4 Fios", "Maq. de braço", "SO-31001"];
        let expected = ["Knit part 2 step 1", "4 Threads", "Feed-off-the-arm", "SO-31001"];
        assert_eq!(names.map(|name| translated_name(name, English)), expected);
        assert_eq!(["Cutting A", "Calf leather"].map(|name| translated_name(name, Portuguese)), ["Corte A", "Vaqueta"]);
    }
}
