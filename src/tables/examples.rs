//! Examples that ship with the product, and the reader of their clean CSV.

use std::sync::Arc;

use super::unicode::decomposed;
use super::{Kind, Origin, Row, Source, Table, Tables, schema};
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
